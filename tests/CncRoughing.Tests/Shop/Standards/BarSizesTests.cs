using CncRoughing.Shop;

namespace CncRoughing.Tests.Shop;

public class BarSizesTests
{
    [Theory]
    [InlineData(5, 6)]
    [InlineData(5.000000001, 6)]
    [InlineData(5.001, 8)]
    [InlineData(109.000000001, 110)]
    [InlineData(109.001, 120)]
    public void Rounding_in_a_parts_diameter_does_not_cost_it_the_next_bar(double diameter, double bar) =>
        Assert.Equal(bar, BarSizes.Over(diameter));

    [Theory]
    [InlineData(1e-9, 17)]
    [InlineData(0.01, 18)]
    public void Nor_the_next_hex_bar(double over, double acrossFlats) =>
        Assert.Equal(acrossFlats, BarSizes.HexOver((17 / Math.Cos(Math.PI / 6)) + over));
}
