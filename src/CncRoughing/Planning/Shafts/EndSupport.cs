using CncRoughing.Diagnostics;
using CncRoughing.Geometry;
using CncRoughing.Shop;
using CncRoughing.Toolpaths;

namespace CncRoughing.Planning;

/// <summary>
/// Settles how one setup's end is held. It is <b>free</b>; or <b>centred</b>, when the program faces and centre-drills it and then has
/// the tailstock brought up; or <b>prepared</b>, when that cannot be done in the program and the stock comes with its end made.
/// </summary>
internal sealed class EndSupport(Job job, Mounting mounting, int setupNumber)
{
    private readonly CentreChoice _centre = new(job, mounting, setupNumber);

    private Tailstock Tailstock => job.Machine.Tailstock;

    // A drawn centre is drilled whether it is used or not.
    private Mounting Free => mounting with { Centre = _centre.Drawn is null ? null : _centre.Hole() };

    /// <summary>The first setup, with its end free or supported.</summary>
    /// <param name="mount">Holds a job's stock in the jaws alone.</param>
    public static Mounting OfStock(Job job, Func<Job, Mounting> mount)
    {
        if (job.Stock.Tailstock == true && job.Machine.Tailstock.IsFitted == false)
            throw Workholding.Refusal(job, "tailstock", TailstockMessages.NoTailstock(job.Machine.Name), new Fix("tailstock", false));

        var support = new EndSupport(job, mount(job), setupNumber: 1);
        if (job.Stock.IsEndPrepared)
            return support.Prepared(TailstockMessages.LabelProgramDoesNotCentre);
        if (!(job.Stock.Tailstock ?? support.TakesItUnasked(isPartnerCentred: false)))
            return support.Free with { MayTakeCentre = support.CouldTakeCentre() };
        if ((support._centre.Hindrance() ?? support.DangerOfCentring()) is not { } why)
            return support.Centred();

        var prepared = job with { Stock = job.Stock with { IsEndPrepared = true } };
        return new EndSupport(prepared, mount(prepared), setupNumber: 1).Prepared(why);
    }

    /// <summary>A later setup. Its end is made by its own program, so it is centred or free.</summary>
    public static Mounting OfTurnedRound(Job job, Mounting mounting, SetupTask before)
    {
        var support = new EndSupport(job, mounting, before.Number + 1);
        if (job.Stock.SecondTailstock is { } isAsked)
            return isAsked ? support.CentredAsAsked() : support.Free;
        var isWanted = job.Stock.Tailstock != false && support.TakesItUnasked(before.Mounting.Fixture.Tailstock is not null);
        return isWanted && support.DangerOfCentring() is null ? support.Centred() : support.Free;
    }

    // No hole is made beside a tailstock, so the end must be plain, or that of a tube whose bore stays as it is.
    private bool CouldTakeCentre()
    {
        if (Tailstock.IsFitted == false || job.Bar is { AllowsTailstock: false })
            return false;
        var isTube = mounting.Stock.HoleRadiusTo(-Tolerance.Nudge) > Tolerance.Sliver;
        return isTube
            ? mounting.Stock.Inside.Thickness(mounting.OutlineOf(Side.Inside).Solid, mounting.EndZ, -Tolerance.Resolution)
                <= Tolerance.Leftover
            : _centre.IsEndPlain;
    }

    // Unasked, it is used only where it leaves nothing uncut.
    private bool TakesItUnasked(bool isPartnerCentred)
    {
        var isThere = Tailstock.IsFitted ?? job.Stock.Tailstock == true;
        var isDrawn = _centre.Drawn is not null;
        var isNeeded = (isPartnerCentred && isDrawn) || Slenderness.CallsForSupport(mounting, isDrawn);
        if (!isThere || !isNeeded || _centre.Hindrance() is not null)
            return false;

        var centre = Seated(_centre.Hole()!.ApexZ);
        var part = Skyline.Of(mounting.Part.Section);
        return new Toolbox(job, setupNumber).Finishers.Any(tool =>
            CentreShadow.Of(centre, tool, job).Thickness(part.Offset(tool.NoseRadius), mounting.EndZ, 0) <= Tolerance.Resolution
        );
    }

    // The end is faced and drilled with nothing to support it, within the same limits as any other cut.
    private Message? DangerOfCentring()
    {
        var overhang = Slenderness.OfStock(mounting);
        if (overhang > Practice.Usual.MostFreeOverhangInDiameters)
            return TailstockMessages.LabelTooSlenderToCentre(overhang);
        try
        {
            CentreDrilling.CheckBearable(new(job, new(setupNumber, Centred(), [], []), TimeWeight: 0, new()));
            return null;
        }
        catch (UnsafePlanException)
        {
            return TailstockMessages.LabelTooSlenderToCentre(overhang);
        }
    }

    private Mounting CentredAsAsked()
    {
        var key = SetupKeys.PathOf(setupNumber, SetupKeys.Tailstock);
        if (Tailstock.IsFitted == false)
            throw Workholding.Refusal(job, key, TailstockMessages.NoTailstock(job.Machine.Name), new Fix(key, false));
        if ((_centre.Hindrance() ?? DangerOfCentring()) is { } why)
            throw Workholding.Refusal(job, key, HoldingMessages.NoCentreInSecondSetup(why), new Fix(key, false));
        return Centred();
    }

    private Mounting Centred()
    {
        var hole = _centre.Hole()!;
        var centred = Supported(Seated(hole.ApexZ) with { IsUpAtStart = false }) with { Centre = hole };
        if (hole.IsDrawn)
            return centred;
        var key = setupNumber == 1 ? "tailstock" : SetupKeys.PathOf(setupNumber, SetupKeys.Tailstock);
        var notDrawn = Diagnostic.Warning(TailstockMessages.CentreNotDrawn(2 * hole.MouthRadius, -hole.Tip), new() { Key = key });
        return centred.Warning(notDrawn.FixedBy(new Fix(key, false)));
    }

    private Mounting Prepared(Message why)
    {
        var tube = mounting.Stock.HoleRadiusTo(-Tolerance.Nudge);
        var apexZ = _centre.Drawn?.ApexZ ?? -Tailstock.ConeLength(tube > Tolerance.Sliver ? tube : _centre.WantedMouth);
        var mouth = 2 * Tailstock.ConeRadius(-apexZ);
        var centre = Seated(apexZ);
        var prepared = Supported(centre)
            .Warning(Diagnostic.Warning(TailstockMessages.EndNotMachined(mouth, why), new() { Key = "tailstock" }));
        if (_centre.Drawn is not { } drawn)
            return prepared;
        var hole = Stock.Of(mounting.Part.Section).Inside.Between(drawn.BottomZ, 0);
        return prepared with { Stock = mounting.Stock.CutTo(hole, Side.Inside) };
    }

    private Mounting Supported(TailstockCentre centre)
    {
        var size = centre.Size;
        var supported = mounting with
        {
            Fixture = mounting.Fixture with { Tailstock = centre },
            Notes = [.. mounting.Notes, .. centre.Instructions.Select(instruction => Diagnostic.Note(instruction))],
        };
        var mouth = 2 * Tailstock.ConeRadius(-centre.TipZ);
        return size == Tailstock
            ? supported
            : supported.Warning(Diagnostic.Warning(TailstockMessages.CentreTooSmall(mouth, Tailstock.PointDiameter, size.PointDiameter)));
    }

    // A hole that would swallow the machine's centre gets a wider one, on the same body.
    private TailstockCentre Seated(double apexZ)
    {
        var needed = WholeMillimetres.Up(2 * (Tailstock.ConeRadius(-apexZ) + Practice.Usual.CentreOverSeat));
        if (needed <= Tailstock.PointDiameter)
            return new(Tailstock, apexZ);
        var longer = Math.Ceiling(Tailstock.ConeLength((needed - Tailstock.PointDiameter) / 2));
        return new(Tailstock with { PointDiameter = needed, PointLength = Tailstock.PointLength + longer }, apexZ);
    }
}
