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

    [Fact]
    public void Any_ring_takes_from_the_tiles_what_it_takes_from_the_whole() =>
        Points
            .Array[3, 20]
            .Sample(
                ring =>
                {
                    var tiles = new TiledRegion([Cog]);
                    var whole = Rings.Combine(ClipType.Difference, [Cog], Rings.ToPaths([ring]));

                    tiles.Remove(ring, ConvexPolygon.Around(ring));

                    Assert.Equal(AreaOf(whole), AreaOf(tiles.RingsNear(tiles.Bounds)), tolerance: 1e-3);
                },
                iter: 200
            );

    [Fact]
    public void Any_convex_shape_touches_what_a_clip_finds_in_it() =>
        Points
            .Array[3, 20]
            .Sample(
                points =>
                {
                    var shape = ConvexPolygon.Around(points);
                    var clipped = Rings.Combine(ClipType.Intersection, [Cog], Rings.ToPaths([shape.Points]));

                    Assert.Equal(AreaOf(clipped), new TiledRegion([Cog]).Touch(shape).Area, tolerance: 1e-3);
                },
                iter: 200
            );

    private static double AreaOf(List<Point[]> rings) => rings.Sum(ring => Contact.Of(ring).Area);
}
