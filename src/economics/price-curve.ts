/** A price per unit, or `[size, unit price]` points by ascending size. */
export type UnitPrice = number | readonly (readonly [size: number, unitPrice: number])[];

/** Interpolates over the logarithm of size. Beyond the ends of a curve, their prices hold. */
export function unitPriceAt(price: UnitPrice, size: number): number {
  if (typeof price === 'number') return price;
  const upper = price.findIndex(([pointSize]) => pointSize >= size);
  if (upper === 0) return price[0][1];
  if (upper < 0) return price[price.length - 1][1];
  const [[smallSize, smallPrice], [largeSize, largePrice]] = [price[upper - 1], price[upper]];
  return smallPrice + ((largePrice - smallPrice) * Math.log(size / smallSize)) / Math.log(largeSize / smallSize);
}

/** The price of a part. Size 0 means absent, at no cost. */
export function purchasePrice(cost: { readonly fixed: number; readonly perUnit: UnitPrice }, size: number): number {
  return size > 0 ? cost.fixed + unitPriceAt(cost.perUnit, size) * size : 0;
}
