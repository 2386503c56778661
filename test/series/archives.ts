import { crc32, deflateRawSync } from 'node:zlib';

/** A zip archive of named texts. `statedSize` makes its directory lie about every member. */
export function zipOf(files, statedSize?) {
  const [members, directory] = [[], []];
  let offset = 0;
  for (const [name, text] of Object.entries(files)) {
    const [label, content] = [Buffer.from(name), Buffer.from(text)];
    const packed = deflateRawSync(content);
    const fields = Buffer.alloc(26);
    fields.writeUInt16LE(8, 4);
    [crc32(content), packed.length, statedSize ?? content.length].forEach((n, at) =>
      fields.writeUInt32LE(n, 10 + 4 * at),
    );
    fields.writeUInt16LE(label.length, 22);
    const place = Buffer.alloc(14);
    place.writeUInt32LE(offset, 10);
    members.push(Buffer.from('PK\x03\x04'), fields, label, packed);
    directory.push(Buffer.from('PK\x01\x02\0\0'), fields, place, label);
    offset += 30 + label.length + packed.length;
  }
  const end = Buffer.alloc(22).fill('PK\x05\x06', 0, 4);
  for (const at of [8, 10]) end.writeUInt16LE(Object.keys(files).length, at);
  end.writeUInt32LE(Buffer.concat(directory).length, 12);
  end.writeUInt32LE(offset, 16);
  return Buffer.concat([...members, ...directory, end]);
}

function cellXml(cell) {
  if (cell instanceof Date) return `<c s="1"><v>${cell.getTime() / 86_400_000 + 25_569}</v></c>`;
  return typeof cell === 'number' ? `<c><v>${cell}</v></c>` : `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
}

/** A workbook from the rows of each named sheet. */
export function workbookOf(sheets) {
  const names = Object.keys(sheets);
  const sheetXml = (rows) =>
    `<sheetData>${rows.map((row) => `<row>${row.map(cellXml).join('')}</row>`).join('')}</sheetData>`;
  return zipOf({
    'xl/workbook.xml': `<sheets>${names.map((name, at) => `<sheet name="${name}" r:id="r${at}"/>`).join('')}</sheets>`,
    'xl/_rels/workbook.xml.rels': names.map((_, at) => `<Relationship Id="r${at}" Target="s${at}.xml"/>`).join(''),
    'xl/styles.xml': '<cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs>',
    ...Object.fromEntries(names.map((name, at) => [`xl/s${at}.xml`, sheetXml(sheets[name])])),
  });
}
