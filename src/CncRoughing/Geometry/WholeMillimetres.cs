namespace CncRoughing.Geometry;

/// <summary>Rounds a length that was measured on the part to the millimetres in which stock is sawn and set.</summary>
internal static class WholeMillimetres
{
    /// <summary>A length that is over a whole millimetre only by rounding stays on it.</summary>
    public static double Up(double length) => Math.Ceiling(length - Tolerance.Slit);
}
