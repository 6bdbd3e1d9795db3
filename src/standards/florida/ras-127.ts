/** Required moment Mr in ft-lbf from a zone's ASD suction and the tile's approved λ and Mg (Miami-Dade RAS 127). */
export function rasRequiredMomentFtlbf(suctionPsf: number, lambdaFt3: number, gravityFtlbf: number): number {
  return Math.abs(suctionPsf) * lambdaFt3 - gravityFtlbf;
}
