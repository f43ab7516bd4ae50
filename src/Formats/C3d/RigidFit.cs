using DataStream.Core.Geometry;

namespace DataStream.Formats.C3d;

/// <summary>The pose that carries a shape closest to measured points, and the RMS distance that is left.</summary>
internal readonly record struct RigidFit(Pose Pose, double RmsError)
{
    // Points lie on a line when their spread across it is under about 0.3% of their spread along it.
    private const double LeastVarianceRatio = 1e-5;
    private const int MaxSweeps = 16;

    /// <summary>
    /// Horn's quaternion method, over the points that both lists have. Null unless three of them are off one line.
    /// </summary>
    public static RigidFit? Of(ReadOnlySpan<Vec3?> shape, ReadOnlySpan<Vec3?> measured)
    {
        int count = 0;
        Vec3 shapeCentre = default, centre = default;
        for (int i = 0; i < shape.Length; i++)
        {
            if (shape[i] is Vec3 from && measured[i] is Vec3 to)
                (shapeCentre, centre, count) = (shapeCentre + from, centre + to, count + 1);
        }
        if (count < 3)
            return null;
        (shapeCentre, centre) = (shapeCentre / count, centre / count);

        Mat3 shapeScatter = default, scatter = default, covariance = default;
        for (int i = 0; i < shape.Length; i++)
        {
            if (shape[i] - shapeCentre is not Vec3 from || measured[i] - centre is not Vec3 to)
                continue;
            AddOuterProduct(ref shapeScatter, from, from);
            AddOuterProduct(ref scatter, to, to);
            AddOuterProduct(ref covariance, from, to);
        }
        if (!SpansAPlane(shapeScatter) || !SpansAPlane(scatter))
            return null;

        Mat3 rotation = BestRotation(covariance);
        var pose = new Pose(centre - (rotation * shapeCentre), rotation);
        double squares = 0;
        for (int i = 0; i < shape.Length; i++)
        {
            if (shape[i] is Vec3 from && (pose * from) - measured[i] is Vec3 error)
                squares += error.Dot(error);
        }
        return double.IsFinite(squares) ? new RigidFit(pose, Math.Sqrt(squares / count)) : null;
    }

    private static void AddOuterProduct(ref Mat3 sum, Vec3 a, Vec3 b) =>
        sum = new Mat3(sum.Row0 + (b * a.X), sum.Row1 + (b * a.Y), sum.Row2 + (b * a.Z));

    // trace² − ‖m‖² is twice the sum of the eigenvalues' products in pairs, which is zero for a line.
    private static bool SpansAPlane(in Mat3 m)
    {
        double trace = m.Row0.X + m.Row1.Y + m.Row2.Z;
        double squares = m.Row0.Dot(m.Row0) + m.Row1.Dot(m.Row1) + m.Row2.Dot(m.Row2);
        return (trace * trace) - squares > 2 * LeastVarianceRatio * trace * trace;
    }

    private static Mat3 BestRotation(in Mat3 covariance)
    {
        ((double xx, double xy, double xz), (double yx, double yy, double yz), (double zx, double zy, double zz)) =
            covariance;
        Span<double> matrix =
        [
            xx + yy + zz, yz - zy, zx - xz, xy - yx,
            yz - zy, xx - yy - zz, xy + yx, zx + xz,
            zx - xz, xy + yx, yy - xx - zz, yz + zy,
            xy - yx, zx + xz, yz + zy, zz - xx - yy,
        ];
        Span<double> vectors = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
        Diagonalise(matrix, vectors);
        int best = 0;
        for (int i = 1; i < 4; i++)
            best = matrix[5 * i] > matrix[5 * best] ? i : best;

        // That eigenvector is the quaternion (w, x, y, z).
        var axis = new Vec3(vectors[4 + best], vectors[8 + best], vectors[12 + best]);
        return axis.Length == 0
            ? Mat3.Identity
            : Rotations.FromRotationVector(axis.Normalized * (2 * Math.Atan2(axis.Length, vectors[best])));
    }

    // Jacobi's method for a symmetric 4×4 matrix. The eigenvectors end up in the columns.
    private static void Diagonalise(Span<double> matrix, Span<double> vectors)
    {
        bool turned = true;
        for (int sweep = 0; turned && sweep < MaxSweeps; sweep++)
        {
            turned = false;
            for (int p = 0; p < 3; p++)
            {
                for (int q = p + 1; q < 4; q++)
                {
                    double off = matrix[(4 * p) + q], first = matrix[5 * p], second = matrix[5 * q];
                    if (Math.Abs(off) <= 1e-16 * (Math.Abs(first) + Math.Abs(second)))
                        continue;
                    (double sin, double cos) = Math.SinCos(Math.Atan(2 * off / (second - first)) / 2);
                    Turn(matrix, p, q, 4, sin, cos);
                    Turn(matrix, 4 * p, 4 * q, 1, sin, cos);
                    Turn(vectors, p, q, 4, sin, cos);
                    turned = true;
                }
            }
        }
    }

    // Mixes two rows (stride 1) or two columns (stride 4), given by their first elements.
    private static void Turn(Span<double> m, int p, int q, int stride, double sin, double cos)
    {
        for (int i = 0; i < 4; i++, p += stride, q += stride)
            (m[p], m[q]) = ((cos * m[p]) - (sin * m[q]), (sin * m[p]) + (cos * m[q]));
    }
}
