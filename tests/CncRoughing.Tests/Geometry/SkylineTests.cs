using CncRoughing.Geometry;
using CsCheck;

namespace CncRoughing.Tests.Geometry;

public class SkylineTests
{
    public static TheoryData<string, double[]> Outlines =>
        new()
        {
            { "cone with its tip on the axis", [0, 0, 0, -20, 10, 0, -30, 10, 0] },
            { "fillet smaller than the offset", [0, 10, 0, -10, 10, -0.41421356, -10.2, 10.2, 0, -10.2, 20, 0, -30, 20, 0] },
            { "step of a hundredth", [0, 10, 0, -10, 10, 0, -10, 10.01, 0, -20, 10.01, 0] },
            { "slot narrower than the offset", [0, 10, 0, -5, 10, 0, -5, 6, 0, -5.5, 6, 0, -5.5, 10, 0, -12, 10, 0] },
            { "sharp ridge and notch", [0, 5, 0, -1, 12, 0, -2, 5, 0, -3, 12, 0, -9, 12, 0] },
            { "ball on a neck", [0, 0, 0.66817864, -13.656854, 5.656854, 0, -16, 3, 0, -25, 3, 0] },
            { "wall leaning a micron", [0, 10, 0, -10, 10, 0, -10.001, 25, 0, -20, 25, 0] },
        };

    [Theory]
    [MemberData(nameof(Outlines))]
    public void An_offset_keeps_its_distance_everywhere_and_never_loops(string name, double[] vertices)
    {
        var solid = SolidThrough(vertices);

        foreach (var distance in new[] { 0.4, 1.8 })
        {
            AssertOffset(solid, distance, name);
            AssertOffset(solid.EndForEnd(), distance, name + ", end for end");
        }
    }

    [Fact]
    public void Any_outline_offsets_to_its_distance()
    {
        var vertex = Gen.Select(
            Gen.OneOf<double>(0, 0.001, 0.01, 0.3, 1, 4),
            Gen.Int[0, 12],
            Gen.OneOf<double>(0, 0, 0.05, -0.05, 0.4142, -0.4142, 1)
        );

        // The last three each have a crossing just beside an upright arc.
        foreach (var i in Enumerable.Range(0, TestRun.Cases(150)).Concat([2445, 5562, 9334]))
        {
            var at = new Point(0, 20);
            var curves = new List<Segment>();
            foreach (var (back, height, bulge) in vertex.Array[1, 10].Generate(new PCG(1, (ulong)i), null, out _))
            {
                var next = new Point(at.Z - back, 20 + (height / 2.0));
                if (next != at)
                    curves.Add(Segment.Bulged(at, next, bulge));
                at = next;
            }

            AssertOffset(Skyline.Of(curves.Append(Segment.Line(at, at - new Point(1, 0)))), 0.2 + (i % 5 * 0.4), $"case {i}");
        }
    }

    [Fact]
    public void A_shadow_leaves_an_arc_at_its_tangent_and_meets_the_floor()
    {
        var solid = Skyline.Of([Segment.Bulged(new(0, 0), new(-20, 0), 1), Segment.Line(new(-20, 2), new(-60, 2))]);

        var shaded = solid.FallingLeftAtMost(Math.PI / 6);

        Assert.Equal(10, shaded.HeightAt(-10), 9);
        Assert.Equal(10 / Math.Cos(Math.PI / 6) - (10 * Math.Tan(Math.PI / 6)), shaded.HeightAt(-20), 9);
        Assert.Equal(2, shaded.HeightAt(-40), 9);
        Assert.Equal(10, solid.FallingLeftAtMost(0).HeightAt(-50), 9);
    }

    [Fact]
    public void A_line_is_covered_where_it_runs_through_the_solid()
    {
        var solid = Skyline.Of(Chain.Through(new(0, 5), new(-2, 5), new(-2, 1), new(-6, 1), new(-10, 5)));

        var covered = solid.Covers(Segment.Line(new(10, 3), new(-10, 3)));

        Assert.Equal([(0.5, 0.6), (0.9, 1)], covered.Select(c => (Math.Round(c.From, 9), Math.Round(c.To, 9))));
    }

    [Theory]
    [MemberData(nameof(Outlines))]
    public void The_area_above_a_height_is_what_a_level_there_does_not_hide(string name, double[] vertices)
    {
        var solid = SolidThrough(vertices);

        foreach (var height in new[] { -1, 4, 5, 7.5, 10, 10.1, 30 })
        {
            foreach (var (left, right) in new[] { (-40, 5), (-10.1, -2.5), (-7, -6.0) })
            {
                var overLevel = solid.Higher(Skyline.Level(height)).Between(left, right).Area - (height * (right - left));
                Assert.True(Math.Abs(overLevel - solid.AreaAbove(height, left, right)) < 1e-6, $"{name}: above {height} from {left}");
            }
        }
    }

    private static Skyline SolidThrough(double[] vertices)
    {
        var points = vertices.Chunk(3).ToList();
        return Skyline.Of(points.Zip(points.Skip(1), (a, b) => Segment.Bulged(new(a[0], a[1]), new(b[0], b[1]), a[2])));
    }

    private static void AssertOffset(Skyline solid, double distance, string name)
    {
        var outline = solid.Trace(100, -100);
        var offset = solid.Offset(distance).Trace(90, -90);
        Assert.Equal(180, offset.Bounds.Width, 6);
        foreach (var segment in offset)
        {
            Assert.True(segment.End.Z <= segment.Start.Z + 1e-5, $"{name}: turns back at {segment}");
            foreach (var point in new[] { 0, 0.3, 0.5, 1 }.Select(segment.PointAt))
                Assert.True(
                    Math.Abs(outline.Min(s => s.DistanceTo(point)) - distance) < 1e-4,
                    $"{name}: {point} on {segment} is not {distance} away"
                );
        }
    }
}
