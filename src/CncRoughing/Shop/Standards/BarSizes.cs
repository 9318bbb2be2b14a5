using CncRoughing.Geometry;

namespace CncRoughing.Shop;

/// <summary>The diameters in which round bar is commonly stocked, in millimetres.</summary>
internal static class BarSizes
{
    // Over the last of the list, bar comes in these steps.
    private const double LargeStep = 10;
    private const int Decimals = 3;

    // A part that is drawn on a size may be measured a hair over it, which must not cost it the next bar.
    private const double Rounding = Tolerance.Resolution / 2;

    private static readonly double CornersPerFlats = 2 / Math.Sqrt(3);

    // csharpier-ignore
    private static readonly double[] Common =
    [
        3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 30, 32, 35, 38, 40, 42, 45, 48, 50, 55, 60, 65, 70, 75, 80, 85, 90, 95, 100,
    ];

    /// <summary>The diameter that the corners of hex bar sweep, rounded up to a micrometre.</summary>
    public static double AcrossCorners(double acrossFlats) =>
        Math.Round(acrossFlats * CornersPerFlats, Decimals, MidpointRounding.ToPositiveInfinity);

    /// <summary>The smallest hex bar, in whole millimetres across flats, whose corners reach a diameter.</summary>
    public static double HexOver(double diameter) => Math.Ceiling((diameter - Rounding) / CornersPerFlats);

    /// <summary>The smallest bar that cleans up to a diameter.</summary>
    public static double Over(double diameter)
    {
        var least = diameter - Rounding + Practice.Usual.BarOverSize;
        return Common.FirstOrDefault(size => size >= least, LargeStep * Math.Ceiling(least / LargeStep));
    }
}
