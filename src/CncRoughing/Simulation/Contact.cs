using CncRoughing.Geometry;

namespace CncRoughing.Simulation;

/// <summary>The overlap of a tool and the stock, kept as moments of area so that overlaps in several tiles add up.</summary>
/// <param name="Area">In mm²; negative for a ring that runs clockwise.</param>
/// <param name="Spread">The polar second moment about the centre.</param>
internal readonly record struct Contact(double Area, Point Centre, double Spread)
{
    // An area below this, in mm², has no centre that can be trusted.
    private const double NoArea = 1e-9;

    // Rounding to the polygon grid leaves overlaps smaller or thinner than these.
    private const double LeastSolidArea = 1e-4;
    private const double LeastSolidThickness = 2e-5;

    /// <summary>The thickness of the thin strip that has the same moments. A strip of length L has a spread of Area × L² / 12.</summary>
    public double Thickness => Area > 0 && Spread > 0 ? Area / Math.Sqrt(12 * Spread / Area) : 0;

    /// <summary>Whether it is more than rounding leaves behind.</summary>
    public bool IsSolid => Area > LeastSolidArea && Thickness > LeastSolidThickness;

    /// <summary>All that a ring encloses, summed over a fan of triangles from its first point.</summary>
    public static Contact Of(ReadOnlySpan<Point> ring)
    {
        var area = 0.0;
        Point moment = default;
        var spread = 0.0;
        for (var i = 2; i < ring.Length; i++)
        {
            var a = ring[i - 1] - ring[0];
            var b = ring[i] - ring[0];
            var triangle = a.Cross(b) / 2;
            area += triangle;
            moment += (a + b) * (triangle / 3);
            spread += triangle * (a.Dot(a) + a.Dot(b) + b.Dot(b)) / 6;
        }

        return Math.Abs(area) < NoArea ? default : new(area, ring[0] + (moment / area), spread - (moment.Dot(moment) / area));
    }

    /// <summary>The overlap of any ring and a convex shape: what is left of the ring when each side of the shape has trimmed it.</summary>
    /// <param name="bounds">It holds the ring.</param>
    public static Contact Of(ReadOnlySpan<Point> ring, Box bounds, ConvexPolygon shape)
    {
        // Two buffers take turns to hold what is left.
        const int MostPointsOnStack = 256;
        var room = Math.Min(MostPointsOnStack, 2 * (ring.Length + shape.Points.Length));
        Span<Point> next = stackalloc Point[room];
        Span<Point> spare = stackalloc Point[room];
        scoped var kept = ring;
        var corners = shape.Points;

        // Striding round the shape cuts most of the ring away in the first few steps.
        const int Stride = 8;
        for (var first = 0; first < Stride; first++)
        {
            for (var i = first; i < corners.Length; i += Stride)
            {
                var side = corners[i + 1 < corners.Length ? i + 1 : 0] - corners[i];
                if (bounds.LiesLeftOf(corners[i], side))
                    continue;
                if (next.Length < 2 * kept.Length)
                    next = new Point[4 * kept.Length];
                var count = ConvexPolygon.KeepLeft(kept, corners[i], side, next);
                if (count < 3)
                    return default;
                var written = next;
                kept = written[..count];
                next = spare;
                spare = written;
            }
        }

        return shape.IsEmpty ? default : Of(kept);
    }

    public static Contact operator +(Contact a, Contact b)
    {
        if (a.Area == 0)
            return b;
        if (b.Area == 0)
            return a;
        var area = a.Area + b.Area;
        if (Math.Abs(area) < NoArea)
            return default;
        var apart = b.Centre - a.Centre;
        var centre = a.Centre + (apart * (b.Area / area));
        return new(area, centre, a.Spread + b.Spread + (apart.Dot(apart) * a.Area * b.Area / area));
    }

    public static Contact operator -(Contact a, Contact b) => a + new Contact(-b.Area, b.Centre, -b.Spread);
}
