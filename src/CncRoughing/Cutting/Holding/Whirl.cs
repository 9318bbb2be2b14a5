using CncRoughing.Geometry;
using CncRoughing.Shop;

namespace CncRoughing.Cutting;

/// <summary>
/// Finds a stepped beam's first bending speed by Stodola's method. The beam is cut into slices, each with its mass at its middle.
/// A guessed shape times those masses is a load, which bends the beam to a better shape. After a few rounds the shape stays
/// the same, and the ratio of one round's to the next's is the square of the speed.
/// </summary>
internal static class Whirl
{
    private const int LeastSlices = 24;
    private const int Rounds = 3;

    /// <summary>Infinite if nothing stands out of the jaws.</summary>
    public static double FirstRpm(IReadOnlyList<BeamSection> sections, Material material, bool isPropped)
    {
        var slices = Sliced(sections, material);
        if (!slices.Exists(slice => slice.Mass > 0))
            return double.PositiveInfinity;

        var forces = new double[slices.Count];
        var moments = new double[(2 * slices.Count) + 1];
        var underEndForce = new double[slices.Count];
        var endUnderEndForce = isPropped ? Bend(slices, forces, endForce: 1, moments, underEndForce) : 0;
        var shape = new double[slices.Count];
        Array.Fill(shape, 1);
        var speedSquared = 0.0;
        for (var round = 0; round < Rounds; round++)
        {
            for (var i = 0; i < slices.Count; i++)
                forces[i] = slices[i].Mass * shape[i];
            var end = Bend(slices, forces, endForce: 0, moments, shape);
            var propping = isPropped ? end / endUnderEndForce : 0;

            var work = 0.0;
            var inertia = 0.0;
            for (var i = 0; i < slices.Count; i++)
            {
                shape[i] -= propping * underEndForce[i];
                work += forces[i] * shape[i];
                inertia += slices[i].Mass * shape[i] * shape[i];
            }

            // Stiffness is in N/mm, and the square of a speed in rad/s needs it in N/m.
            speedSquared = Metric.MillimetresPerMetre * work / inertia;
        }

        return Math.Sqrt(speedSquared) * TimeSpan.SecondsPerMinute / Math.Tau;
    }

    private static List<Slice> Sliced(IReadOnlyList<BeamSection> sections, Material material)
    {
        var longest = sections.Sum(section => section.Length) / LeastSlices;
        var slices = new List<Slice>(LeastSlices + sections.Count);
        foreach (var section in sections.Where(section => section.Length > 0))
        {
            var count = (int)Math.Ceiling(section.Length / longest);
            var slice = new Slice(
                section.Length / count,
                Beam.MassOf(section.Volume, material) / count,
                material.Modulus * section.SecondMoment
            );
            for (var i = 0; i < count; i++)
                slices.Add(slice);
        }

        return slices;
    }

    // Fills in how far each slice's middle moves on a free beam, and returns how far its end does. On the way it fills in the bending
    // moment at the start and the middle of each slice; that at the end of the last stays 0.
    private static double Bend(List<Slice> slices, double[] forces, double endForce, double[] moments, double[] moved)
    {
        var shear = endForce;
        for (var i = slices.Count - 1; i >= 0; i--)
        {
            moments[(2 * i) + 1] = moments[(2 * i) + 2] + (shear * slices[i].Length / 2);
            shear += forces[i];
            moments[2 * i] = moments[(2 * i) + 1] + (shear * slices[i].Length / 2);
        }

        var slope = 0.0;
        var deflection = 0.0;
        for (var half = 0; half < 2 * slices.Count; half++)
        {
            var slice = slices[half / 2];
            var length = slice.Length / 2;
            deflection += (slope * length) + (length * length * ((2 * moments[half]) + moments[half + 1]) / (6 * slice.Stiffness));
            slope += length * (moments[half] + moments[half + 1]) / (2 * slice.Stiffness);
            if (half % 2 == 0)
                moved[half / 2] = deflection;
        }

        return deflection;
    }

    /// <param name="Stiffness">E·I.</param>
    private readonly record struct Slice(double Length, double Mass, double Stiffness);
}
