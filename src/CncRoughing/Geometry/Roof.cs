namespace CncRoughing.Geometry;

/// <summary>
/// One piece of a <see cref="Skyline"/>: a line or arc that runs left to right and only rises or only falls. So it has one height
/// at each Z and one Z at each height, and its ends are its top and its bottom. An arc is split at each quarter of its circle to be so.
/// <code>
///          _.-* Top
///       .-'   :
///  Bottom *   :     the solid lies under it
///       :     :
///     Left  Right
/// </code>
/// </summary>
internal readonly struct Roof(Segment curve)
{
    public readonly Segment Curve = curve;

    public double Left => Curve.Start.Z;

    public double Right => Curve.End.Z;

    public double Top => Math.Max(Curve.Start.R, Curve.End.R);

    public double Bottom => Math.Min(Curve.Start.R, Curve.End.R);

    /// <summary>Splits a curve where it turns back in Z or in height. Its walls are dropped: neighbours imply them.</summary>
    public static void Split(in Segment curve, List<Roof> roofs)
    {
        if (!curve.IsArc)
        {
            Add(curve, roofs);
            return;
        }

        const double Quarter = Math.PI / 2;
        var arc = curve.Sweep > 0 ? curve : curve.Reversed();
        var start = (arc.Start - arc.Centre).Angle;
        var from = 0.0;
        for (var angle = (Math.Floor(start / Quarter) + 1) * Quarter; angle < start + arc.Sweep; angle += Quarter)
        {
            var to = (angle - start) / arc.Sweep;
            Add(arc.Between(from, to), roofs);
            from = to;
        }

        Add(arc.Between(from, 1), roofs);
    }

    /// <summary>Beyond an end, the height of that end.</summary>
    public double HeightAt(double z)
    {
        if (z <= Left)
            return Curve.Start.R;
        if (z >= Right)
            return Curve.End.R;
        if (!Curve.IsArc)
            return Curve.Start.R + ((Curve.End.R - Curve.Start.R) * (z - Left) / (Right - Left));
        return Math.Clamp(Curve.Centre.R - (Math.Sign(Curve.Sweep) * HalfChord(z - Curve.Centre.Z)), Bottom, Top);
    }

    /// <summary>Where it has a height that lies between its bottom and its top.</summary>
    public double ZAt(double height)
    {
        var z = Curve.IsArc
            ? Curve.Centre.Z + (Math.Sign(Left + Right - (2 * Curve.Centre.Z)) * HalfChord(height - Curve.Centre.R))
            : Left + ((Right - Left) * (height - Curve.Start.R) / (Curve.End.R - Curve.Start.R));
        return Math.Clamp(z, Left, Right);
    }

    /// <summary>The area down to a height; negative where it lies under that.</summary>
    public double AreaOver(double height) => ((Right - Left) * (((Curve.Start.R + Curve.End.R) / 2) - height)) - Curve.CapArea;

    /// <summary>To the roof or the walls under its ends.</summary>
    public double DistanceTo(Point point)
    {
        var nearest = Curve.DistanceTo(point);
        if (point.R < Curve.Start.R)
            nearest = Math.Min(nearest, Math.Abs(point.Z - Left));
        if (point.R < Curve.End.R)
            nearest = Math.Min(nearest, Math.Abs(point.Z - Right));
        return nearest;
    }

    public Roof Between(double left, double right)
    {
        if (left == Left && right == Right)
            return this;
        var start = new Point(left, HeightAt(left));
        var end = new Point(right, HeightAt(right));
        var sweep = Curve.IsArc ? (start - Curve.Centre).AngleTo(end - Curve.Centre) : 0;

        // Rounding can turn a tiny piece of an arc the other way, and it is then a line.
        return new(sweep * Curve.Sweep > 0 ? Segment.Arc(start, end, Curve.Centre, sweep) : Segment.Line(start, end));
    }

    private static void Add(in Segment curve, List<Roof> roofs)
    {
        if (Math.Abs(curve.End.Z - curve.Start.Z) > Tolerance.Coincident)
            roofs.Add(new(curve.End.Z > curve.Start.Z ? curve : curve.Reversed()));
    }

    // Half the chord of the arc's circle at a distance from its centre.
    private double HalfChord(double fromCentre)
    {
        var radius = Curve.Radius;
        return Math.Sqrt(Math.Max(0, (radius - fromCentre) * (radius + fromCentre)));
    }
}
