using CncRoughing.Diagnostics;
using CncRoughing.Geometry;
using CncRoughing.Shop;

namespace CncRoughing.Formats;

/// <summary>
/// Reads a machine file. X is typed as a diameter, except the cross slide's own rate and acceleration.
/// A shop's copy of a built-in file extends nothing, so a key that is added after release 1.0 must be optional here, with its default
/// on the record that it fills. Giving it in the built-in files is not enough.
/// </summary>
internal static class MachineFile
{
    private const double MostRpm = 30_000;
    private const double MostLength = 20_000;
    private const double MostMoney = 1e12;
    private const double HoursInALeapYear = 8784;

    private static readonly BuiltInCache<Machine> BuiltIns = new();

    /// <summary>A job's machine.</summary>
    public static Machine Read(CatalogValues values)
    {
        TypedTable file = values;
        return values.IsPlainBuiltIn ? BuiltIns.Get(values.Stem, () => Read(file)) : Read(file);
    }

    public static Machine Read(TypedTable file)
    {
        file.OptionalText("description");
        var spindle = file.Table("spindle");
        var axes = file.Table("axes");
        var turret = file.Table("turret");
        var travel = file.Table("travel");
        var chuck = file.Table("chuck");
        var control = file.Table("control");
        var maxRpm = spindle.Number("max_rpm", 10, MostRpm, KeyUnit.Rpm);
        var rapidX = Rate(axes, "rapid_x");
        var rapidZ = Rate(axes, "rapid_z");
        var machine = new Machine
        {
            Name = file.OptionalText("name") ?? file.Stem,
            Post = file.Text("post"),
            Power = spindle.Number("power", 0.05, 500, KeyUnit.Kilowatts),
            Efficiency = spindle.Number("efficiency", 0.1, 1),
            BaseRpm = spindle.Number("base_rpm", 10, MostRpm, KeyUnit.Rpm),
            MaxRpm = maxRpm,
            HasConstantSurfaceSpeed = spindle.OptionalFlag("constant_surface_speed") ?? true,
            RpmSteps = [.. (spindle.OptionalNumbers("steps", 5, maxRpm, KeyUnit.Rpm) ?? []).Distinct().Order()],
            SpindleAcceleration = spindle.Number("acceleration", MachineRanges.LeastAcceleration, MachineRanges.MostAcceleration),
            SpindleResponse = ReadResponse(spindle),
            RapidX = rapidX,
            RapidZ = rapidZ,
            MaxFeedRate = Rate(axes, "max_feed"),
            RapidsDogLeg = axes.OptionalFlag("dog_leg") ?? true,
            Motion = ReadMotion(control, Acceleration(axes, "acceleration_x", rapidX), Acceleration(axes, "acceleration_z", rapidZ)),
            ProgramMemory = control.OptionalInteger("memory", 100, int.MaxValue),
            BareNumbersAreWholeUnits = control.OptionalChoice("no_point", "whole-units", "least-increment", "unknown") switch
            {
                "whole-units" => true,
                "least-increment" => false,
                _ => null,
            },
            Stations = turret.Integer("stations", 1, 99),
            HasFrontTurret = turret.OptionalChoice("side", "rear", "front") == "front",
            HasInsertsDown = turret.OptionalChoice("inserts", "up", "down") == "down",
            Index = ReadIndex(turret),
            Home = new Point(
                travel.Number("home_z", 0, MostLength, KeyUnit.Millimetres),
                travel.Positive("home_x", MostLength, KeyUnit.Millimetres) / 2
            ),
            TravelRadius = travel.Positive("max_x", MostLength, KeyUnit.Millimetres) / 2,
            TravelPastAxis = Math.Abs(travel.Number("min_x", -MostLength, 0, KeyUnit.Millimetres)) / 2,
            TravelZ = travel.Positive("length", MostLength, KeyUnit.Millimetres),
            ChuckDiameter = chuck.Positive("diameter", MostLength, KeyUnit.Millimetres),
            ChuckMaxRpm = chuck.Number("max_rpm", 10, MostRpm, KeyUnit.Rpm),
            JawLength = chuck.Number("jaw_length", 0, 1000, KeyUnit.Millimetres),
            JawHeight = chuck.Number("jaw_height", 0, 1000, KeyUnit.Millimetres),
            ChuckRatings = ChuckTable.Read(chuck, spindle),
            MCodes = ReadMCodes(file.Table("m_codes")),
            BuilderCodes = BuilderCodesTable.Read(file),
            BarHandling = BarHandlingTable.Read(file),
            HomeInMachine = ReadHomeInMachine(travel),
            Tailstock = TailstockTable.Read(file.Table("tailstock")),
            Serial = SerialTable.Read(file.Table("serial")),
            Rate = ReadRate(file.Table("rate")),
        };
        var gearbox = GearboxTable.Read(file.Table("gearbox"), machine);
        file.RefuseUnknownKeys();
        var codes = machine.BuilderCodes with { GearRanges = [.. gearbox.Gears.Select(gear => gear.Code)] };
        return machine with { Gearbox = gearbox, BuilderCodes = codes };
    }

    private static double Rate(TypedTable axes, string key)
    {
        var rate = axes.Positive(key, MachineRanges.MostRate, KeyUnit.MillimetresPerMinute);
        return rate >= MachineRanges.LeastRate ? rate : throw axes.Error(key, ShopMessages.MachineRateTooSlow(axes.Text(key)));
    }

    // A time constant is the time from rest to the rapid rate.
    private static double Acceleration(TypedTable axes, string key, double rapid)
    {
        var typed = axes.Text(key).Trim();
        if (!typed.EndsWith("ms", StringComparison.OrdinalIgnoreCase))
            return axes.Number(key, MachineRanges.LeastAcceleration, MachineRanges.MostAcceleration);
        return Number.Fault(typed[..^2].Trim(), 1, 4000, out var milliseconds) is { } fault
            ? throw axes.Error(key, fault)
            : rapid / 60 / (milliseconds / 1000);
    }

    private static Point? ReadHomeInMachine(TypedTable travel) =>
        travel.Has("home_machine_x") || travel.Has("home_machine_z")
            ? new(
                travel.Number("home_machine_z", -MostLength, MostLength, KeyUnit.Millimetres),
                travel.Number("home_machine_x", -MostLength, MostLength, KeyUnit.Millimetres) / 2
            )
            : null;

    private static TurretIndex ReadIndex(TypedTable turret)
    {
        var usual = new TurretIndex();
        return new()
        {
            Seconds = turret.Number("index_time", 0, MachineRanges.MostSeconds),
            SecondsPerStation = turret.OptionalNumber("station_time", 0, MachineRanges.MostSeconds) ?? usual.SecondsPerStation,
            OneWay = turret.OptionalFlag("one_way") ?? usual.OneWay,
        };
    }

    private static SpindleResponse ReadResponse(TypedTable spindle)
    {
        var usual = new SpindleResponse();
        return new()
        {
            Braking = spindle.OptionalNumber("braking", MachineRanges.LeastAcceleration, MachineRanges.MostAcceleration),
            AtSpeed = spindle.OptionalNumber("at_speed", 0, 0.9) ?? usual.AtSpeed,
            WaitsOnStart = spindle.OptionalFlag("waits_on_start") ?? usual.WaitsOnStart,
            WaitsOnStop = spindle.OptionalFlag("waits_on_stop") ?? usual.WaitsOnStop,
            StopsForToolChange = spindle.OptionalFlag("stops_for_tool_change") ?? usual.StopsForToolChange,
            AimsAtRapidEnd = spindle.OptionalFlag("aims_at_rapid_end") ?? usual.AimsAtRapidEnd,
        };
    }

    private static AxisMotion ReadMotion(TypedTable control, double accelerationX, double accelerationZ)
    {
        var usual = new AxisMotion();
        return new()
        {
            AccelerationX = accelerationX,
            AccelerationZ = accelerationZ,
            FeedTimeConstant = control.OptionalNumber("feed_time_constant", 0, 4) ?? usual.FeedTimeConstant,
            LookAhead = control.OptionalInteger("look_ahead", 1, 1000) ?? usual.LookAhead,
            CornerTolerance = control.OptionalNumber("corner_tolerance", 0, 10, KeyUnit.Millimetres) ?? usual.CornerTolerance,
            TurningShare = control.OptionalNumber("turning_share", 0.05, 0.99) ?? usual.TurningShare,
            LastMoveShare = control.OptionalNumber("last_move_share", 0.05, 1) ?? usual.LastMoveShare,
            BlendsRapids = control.OptionalFlag("blends_rapids") ?? usual.BlendsRapids,
            StartsInExactStop = control.OptionalFlag("exact_stop") ?? usual.StartsInExactStop,
            BlockSeconds = control.OptionalNumber("block_time", 0, 1) ?? usual.BlockSeconds,
            SettleSeconds = control.OptionalNumber("settle_time", 0, 4) ?? usual.SettleSeconds,
        };
    }

    private static MCodeTimes ReadMCodes(TypedTable codes)
    {
        var usual = codes.OptionalNumber("other", 0, MachineRanges.MostSeconds) ?? 0;
        var listed = new Dictionary<int, double>();
        foreach (var key in codes.Keys)
        {
            // The keys of an extended file come first, so its M08 gives way to this one's M8.
            if (MCode.NumberOf(key) is { } code)
                listed[code] = codes.Number(key, 0, MachineRanges.MostSeconds);
            else if (!key.Equals("other", StringComparison.OrdinalIgnoreCase))
                throw codes.Error(key, ShopMessages.MachineNotAnMCode);
        }

        return new() { Usual = usual, Listed = listed };
    }

    private static MachineRate ReadRate(TypedTable rate)
    {
        var given = rate.OptionalNumber("per_hour", 0, MostMoney);

        // A built-in rate is only a default, and gives way to a shop's own figures for owning the machine.
        var isOwned = rate.OriginOf("per_hour").IsBuiltIn && rate.Keys.Any(key => !rate.OriginOf(key).IsBuiltIn);
        var perHour = isOwned ? null : given;
        double Owning(string key, double min, double max) =>
            perHour is null ? rate.Number(key, min, max) : rate.OptionalNumber(key, min, max) ?? 0;
        return new()
        {
            PerHour = perHour,
            Price = Owning("price", 0, MostMoney),
            AgeYears = Owning("age", 0, 100),
            LifeYears = Owning("life", 0.1, 100),
            Interest = Owning("interest", 0, 1),
            UpkeepPerYear = Owning("upkeep", 0, MostMoney),
            Space = Owning("space", 0, 10_000),
            SpacePrice = Owning("space_price", 0, MostMoney),
            HoursPerYear = Owning("hours", 1, HoursInALeapYear),
        };
    }
}
