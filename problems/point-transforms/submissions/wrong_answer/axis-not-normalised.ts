import type { Transform, Vector3 } from 'powjudge/engine';
import { runVariant } from '../../variant.ts';

function rotate([x, y, z]: Vector3, degrees: number): Transform {
  const radians = (degrees * Math.PI) / 180;
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  const crossTerms = [
    [cos, z * sin, -y * sin],
    [-z * sin, cos, x * sin],
    [y * sin, -x * sin, cos],
  ];
  const axis = [x, y, z];
  const rows = crossTerms.map((terms, row) =>
    terms.map((term, column) => term + axis[row] * axis[column] * (1 - cos)),
  );
  return [...rows.map((row) => [...row, 0]), [0, 0, 0, 1]];
}

runVariant({ rotate });
