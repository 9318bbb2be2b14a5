using System.Runtime.InteropServices;

namespace CncRoughing.Geometry;

/// <summary>
/// Finds the higher or the lower of two skylines, in one sweep from left to right.
/// <para>
/// The ends of the roofs of both cut Z into <i>strips</i>, in each of which either skyline has one roof or none. Two roofs cross at
/// most twice, and between crossings one of them <i>wins</i>. A gap no wider than <see cref="Tolerance.Slit"/> is rounding, and is stepped over.
/// </para>
/// <code>
///  a  ______                          ______
///           \   ____ b                      \   ____
///            \ /            higher:          \ /
///  b  ________X______ a
///    |strip |   |    |
/// </code>
/// </summary>
internal static class SkylineMerge
{
    // The first of two roofs wins unless it loses by more than this, in mm, so that equal roofs do not take turns.
    private const double Tie = 1e-10;

    // A roof that rises more than this within a slit stands upright there.
    private const double UprightRise = 10 * Tolerance.Slit;

    private const int MostRoofsOnStack = 128;

    /// <summary>The top of some curves, undefined where there is none.</summary>
    public static Skyline TopOf(IEnumerable<Segment> curves)
    {
        var roofs = new List<Roof>(curves is IReadOnlyCollection<Segment> counted ? counted.Count : 0);
        foreach (var curve in curves)
            Roof.Split(curve, roofs);
        return roofs.Count == 0 ? new([]) : TopOf(CollectionsMarshal.AsSpan(roofs));
    }

    /// <summary>Merges by halves, as one after another would go over the same roofs again for each.</summary>
    public static Skyline Of(ReadOnlySpan<Skyline> all, bool higher) =>
        all switch
        {
            [] => new([]),
            [var only] => only,
            _ => Of(Of(all[..(all.Length / 2)], higher), Of(all[(all.Length / 2)..], higher), higher),
        };

    public static Skyline Of(Skyline first, Skyline second, bool higher)
    {
        var a = first.Roofs;
        var b = second.Roofs;
        var likelyCount = a.Length + b.Length + 2;
        var merged = new SkylineBuilder(likelyCount <= MostRoofsOnStack ? stackalloc Roof[likelyCount] : new Roof[likelyCount]);

        // The strip starts at z, and a[i] and b[j] are the first roofs that end after that.
        var z = double.NegativeInfinity;
        var i = 0;
        var j = 0;
        while (true)
        {
            // Stepping over slits keeps a lower roof from showing through the rounding between two higher ones.
            while (i < a.Length && a[i].Right <= z + Tolerance.Slit)
                i++;
            while (j < b.Length && b[j].Right <= z + Tolerance.Slit)
                j++;
            if (i == a.Length && j == b.Length)
                return merged.ToSkyline();

            var aLeft = i < a.Length ? a[i].Left : double.PositiveInfinity;
            var bLeft = j < b.Length ? b[j].Left : double.PositiveInfinity;
            var inA = aLeft <= z + (2 * Tolerance.Slit);
            var inB = bLeft <= z + (2 * Tolerance.Slit);
            var next = Math.Min(inA ? a[i].Right : aLeft, inB ? b[j].Right : bLeft);
            if (inA && inB)
                AddWinner(a[i], b[j], z, next, higher, ref merged);
            else if (inA || inB)
                merged.Add(inA ? a[i] : b[j], z, next);
            z = next;
        }
    }

    // Roofs that already lie end to end, either way, are a skyline. Any others are halved, and the halves merged.
    private static Skyline TopOf(ReadOnlySpan<Roof> roofs)
    {
        var rightwards = true;
        var leftwards = true;
        for (var i = 1; i < roofs.Length && (rightwards || leftwards); i++)
        {
            rightwards &= Math.Abs(roofs[i].Left - roofs[i - 1].Right) <= Tolerance.Coincident;
            leftwards &= Math.Abs(roofs[i].Right - roofs[i - 1].Left) <= Tolerance.Coincident;
        }

        if (!rightwards && !leftwards)
            return Of(TopOf(roofs[..(roofs.Length / 2)]), TopOf(roofs[(roofs.Length / 2)..]), higher: true);
        var inOrder = roofs.ToArray();
        if (!rightwards)
            Array.Reverse(inOrder);
        return new(inOrder);
    }

    private static void AddWinner(in Roof a, in Roof b, double left, double right, bool higher, ref SkylineBuilder merged)
    {
        var isAllAbove = a.Bottom >= b.Top;
        if (isAllAbove || b.Bottom >= a.Top)
        {
            merged.Add(isAllAbove == higher ? a : b, left, right);
            return;
        }

        Span<Point> crossings = stackalloc Point[2];
        var count = Crossings.OfCarriers(a.Curve, b.Curve, crossings);
        if (count == 2 && crossings[0].Z > crossings[1].Z)
            crossings.Reverse();

        // Where a curve stands upright, a crossing within a slit of the end may be far from it in height, so the slit is left out.
        foreach (var crossing in crossings[..count])
        {
            if (crossing.Z > left && crossing.Z <= left + Tolerance.Slit && IsUpright(a, b, left, crossing.Z))
                left = crossing.Z;
            else if (crossing.Z < right && crossing.Z >= right - Tolerance.Slit && IsUpright(a, b, crossing.Z, right))
                right = crossing.Z;
        }

        foreach (var crossing in crossings[..count])
        {
            if (crossing.Z > left + Tolerance.Slit && crossing.Z < right - Tolerance.Slit)
            {
                merged.Add(Wins(a, b, left, crossing.Z, higher) ? a : b, left, crossing.Z);
                left = crossing.Z;
            }
        }

        merged.Add(Wins(a, b, left, right, higher) ? a : b, left, right);
    }

    // Between crossings. It takes two samples, as curves that only touch may do so exactly half-way.
    private static bool Wins(in Roof a, in Roof b, double left, double right, bool higher)
    {
        var near = left + ((right - left) / 3);
        var far = right - ((right - left) / 3);
        var lead = a.HeightAt(near) - b.HeightAt(near) + a.HeightAt(far) - b.HeightAt(far);
        return (higher ? lead : -lead) >= -Tie;
    }

    private static bool IsUpright(in Roof a, in Roof b, double left, double right) =>
        Math.Max(Math.Abs(a.HeightAt(right) - a.HeightAt(left)), Math.Abs(b.HeightAt(right) - b.HeightAt(left))) > UprightRise;
}
