using CncRoughing.Geometry;

namespace CncRoughing.Tests.Geometry;

public class ChainTests
{
    [Fact]
    public void A_half_disc_sweeps_a_sphere()
    {
        var ball = new Chain([Segment.Bulged(new(0, 0), new(-20, 0), 1), Segment.Line(new(-20, 0), new(0, 0))]);

        Assert.Equal(50 * Math.PI, ball.Area, 9);
        Assert.Equal(4000 * Math.PI / 3, ball.Volume, 9);
        Assert.Equal(-ball.Volume, ball.Reversed().Volume, 9);
        Assert.Equal(10, ball.Bounds.MaxR, 9);
    }

    [Theory]
    [InlineData(-1, 0, 0)]
    [InlineData(2.5, 0, 2.5)]
    [InlineData(10, 0, 10)]
    [InlineData(14, -4, 10)]
    [InlineData(99, -20, 10)]
    public void A_point_along_a_chain_stops_at_its_ends(double distance, double z, double radius) =>
        Assert.Equal(new(z, radius), Chain.Through(new(0, 0), new(0, 10), new(-20, 10)).PointAlong(distance));

    [Fact]
    public void The_box_of_any_arc_is_that_of_its_points()
    {
        for (var from = 0; from < 360; from += 15)
        {
            for (var turn = -345; turn < 360; turn += 30)
            {
                Point At(double degrees) => Point.Polar(10, double.DegreesToRadians(degrees));
                var arc = Segment.Arc(At(from), At(from + turn), default, double.DegreesToRadians(turn));
                var ofPoints = Box.Around([arc.Start, .. arc.Flatten(1e-4)]);

                Assert.Equal(ofPoints.Width, arc.Bounds.Width, tolerance: 1e-3);
                Assert.Equal(ofPoints.Height, arc.Bounds.Height, tolerance: 1e-3);
            }
        }
    }

    [Fact]
    public void A_circle_off_the_axis_sweeps_a_torus()
    {
        var ring = new Chain([Segment.Arc(new(3, 10), new(3, 10), new(0, 10), counterClockwise: true)]);

        Assert.Equal(2 * Math.PI * Math.PI * 10 * 9, ring.Volume, 9);
    }

    [Theory]
    [InlineData(1e-7)]
    [InlineData(-1e-8)]
    public void A_nearly_flat_arc_encloses_what_its_chord_does(double bulge)
    {
        Point[] corners = [new(0, 0), new(0, 10), new(-3000, 10), new(-3000, 0)];
        var top = Segment.Bulged(corners[1], corners[2], bulge);

        var bar = new Chain([
            Segment.Line(corners[0], corners[1]),
            top,
            Segment.Line(corners[2], corners[3]),
            Segment.Line(corners[3], corners[0]),
        ]);

        Assert.True(top.IsArc);
        Assert.Equal(1, bar.Volume / (Math.PI * 100 * 3000), tolerance: 1e-4);
    }
}
