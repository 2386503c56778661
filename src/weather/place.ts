export interface Place {
  latitude: number;
  /** East positive. */
  longitude: number;
  elevationM: number;
  timeZone: string;
}
