namespace CncRoughing.Geometry;

/// <summary>
/// Fills what a slanted edge cannot reach behind each high point, as an insert's back edge cannot.
/// <para>
/// Think of light that comes from the left at the edge's angle. The <i>ridge</i> is the last lit point, and its <i>shadow</i> is the
/// line that falls from it at that angle. One pass from left to right keeps the shadow until a roof <i>emerges</i> from it, and then the roof.
/// </para>
/// <code>
///     ridge
///  ______*.
///        |  ` .  shadow
///        |      ` . emerges
///        |__________*________
/// </code>
/// </summary>
internal static class Shadows
{
    // A point no further under the shadow than this, in mm, is still lit.
    private const double Grazing = 1e-9;

    /// <summary>Raised so that, going left, it never falls more steeply than an angle in radians. At 0 every recess is bridged.</summary>
    public static Skyline FallingLeftAtMost(this Skyline solid, double angle) => solid.EndForEnd().FallingRightAtMost(angle).EndForEnd();

    /// <summary>Raised so that, going right, it never falls more steeply than an angle in radians.</summary>
    public static Skyline FallingRightAtMost(this Skyline solid, double angle)
    {
        var slope = Math.Tan(angle);
        var shaded = new SkylineBuilder(new Roof[solid.Roofs.Length + 2]);
        var ridge = new Point(-Skyline.Far, double.NegativeInfinity);
        foreach (var roof in SplitWhereParallel(solid, angle))
        {
            if (AboveShadow(roof.Curve.Start) >= 0)
                ridge = roof.Curve.Start;
            var shadow = new Roof(Segment.Line(ridge, new(roof.Right, ShadowAt(roof.Right))));

            var emerges = roof.Right;
            if (AboveShadow(roof.Curve.End) >= -Grazing)
            {
                var startsInShadow = AboveShadow(roof.Curve.Start) < -Grazing;
                emerges = startsInShadow ? Math.Clamp(CrossingZ(shadow, roof), roof.Left, roof.Right) : roof.Left;
                ridge = roof.Curve.End;
            }

            emerges = SnappedToEnds(emerges, roof);
            shaded.Add(shadow, roof.Left, emerges);
            shaded.Add(roof, emerges, roof.Right);
        }

        return shaded.ToSkyline();

        double ShadowAt(double z) => ridge.R - (slope * (z - ridge.Z));

        double AboveShadow(Point point) => point.R - ShadowAt(point.Z);
    }

    // Of two crossings with a roof's circle, the one on the roof is meant.
    private static double CrossingZ(in Roof shadow, in Roof roof)
    {
        Span<Point> crossings = stackalloc Point[2];
        return Crossings.OfCarriers(shadow.Curve, roof.Curve, crossings) switch
        {
            0 => roof.Right,
            2 when roof.Curve.DistanceTo(crossings[1]) < roof.Curve.DistanceTo(crossings[0]) => crossings[1].Z,
            _ => crossings[0].Z,
        };
    }

    private static double SnappedToEnds(double z, in Roof roof)
    {
        if (z - roof.Left <= Tolerance.Slit)
            return roof.Left;
        return roof.Right - z <= Tolerance.Slit ? roof.Right : z;
    }

    // Arcs are split where they run along the light. Each piece then either only nears the shadow or only leaves it.
    private static List<Roof> SplitWhereParallel(Skyline solid, double angle)
    {
        var pieces = new List<Roof>(solid.Roofs.Length + 4);
        foreach (ref readonly var roof in solid.Roofs)
        {
            var curve = roof.Curve;
            var z = curve.IsArc ? curve.Centre.Z - (Math.Sign(curve.Sweep) * curve.Radius * Math.Sin(angle)) : roof.Left;
            if (z > roof.Left + (2 * Tolerance.Slit) && z < roof.Right - (2 * Tolerance.Slit))
                pieces.AddRange(roof.Between(roof.Left, z), roof.Between(z, roof.Right));
            else
                pieces.Add(roof);
        }

        return pieces;
    }
}
