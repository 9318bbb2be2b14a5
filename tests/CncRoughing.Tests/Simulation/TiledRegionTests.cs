using Clipper2Lib;
using CncRoughing.Geometry;
using CncRoughing.Simulation;
using CsCheck;

namespace CncRoughing.Tests.Simulation;

public class TiledRegionTests
{
    private static readonly Gen<Point> Points = Gen.Select(Gen.Int[-1200, 1200], Gen.Int[-1200, 1200], (z, r) => new Point(z, r) / 100);

    // It has enough corners to fill many tiles.
    private static readonly Point[] Cog = [.. Enumerable.Range(0, 600).Select(i => Point.Polar(i % 2 == 0 ? 10 : 9, Math.Tau * i / 600))];

    private static IEnumerable<Point[]> RandomRings =>
        Enumerable.Range(0, TestRun.Cases(200)).Select(i => Points.Array[3, 20].Generate(new PCG(1, (ulong)i), null, out _));

    [Fact]
    public void Any_ring_takes_from_the_tiles_what_it_takes_from_the_whole()
    {
        foreach (var ring in RandomRings)
        {
            var tiles = new TiledRegion([Cog]);
            var whole = Rings.Combine(ClipType.Difference, [Cog], Rings.ToPaths([ring]));

            tiles.Remove(ring, ConvexPolygon.Around(ring));

            Assert.Equal(AreaOf(whole), AreaOf(tiles.RingsNear(tiles.Bounds)), tolerance: 1e-3);
        }
    }

    [Fact]
    public void Any_convex_shape_touches_what_a_clip_finds_in_it()
    {
        var tiles = new TiledRegion([Cog]);
        foreach (var shape in RandomRings.Select(ring => ConvexPolygon.Around(ring)))
        {
            var clipped = Rings.Combine(ClipType.Intersection, [Cog], Rings.ToPaths([shape.Points]));

            Assert.Equal(AreaOf(clipped), tiles.Touch(shape).Area, tolerance: 1e-3);
        }
    }

    private static double AreaOf(List<Point[]> rings) => rings.Sum(ring => Contact.Of(ring).Area);
}
