/** Basic speed in mph in Virginia's special wind region, from the ground elevation in ft (VCC 1609.3). */
export function specialRegionSpeedMph(elevationFt: number): number {
  return elevationFt >= 4000 ? 142 : 116;
}
