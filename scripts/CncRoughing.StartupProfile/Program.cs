using CncRoughing.Application;
using CncRoughing.StartupProfile;

// Runs cncrough on the examples, and writes down which generic methods it needs, so that the single file has them compiled ahead.
// The compiler cannot foresee those that are reached through an interface or by reflection, and every start would compile them again.
const string Examples = "examples";
const string Profile = "artifacts/startup.mibc";

if (Environment.GetEnvironmentVariable("DOTNET_ReadyToRun") != "0" || !Directory.Exists(Examples))
{
    Console.Error.WriteLine("Run this from the top of the checkout: dotnet run --project scripts/CncRoughing.StartupProfile");
    return 2;
}

using var log = new CompilerLog();
var scratch = Directory.CreateTempSubdirectory();
try
{
    // The builder's own shop files must not change the examples.
    Environment.SetEnvironmentVariable("CNCROUGH_CONFIG", scratch.FullName);
    WarmUp.Run();
    var program = Path.Combine(scratch.FullName, "part.nc");
    string[] drawings = ["shaft.dxf", "bushing.dxf", "flange.dxf"];
    foreach (var part in drawings.Select(name => Path.Combine(Examples, name)).Concat(Directory.GetFiles(Examples, "*.toml").Order()))
    {
        if (!Runs("plan", part, "-o", program, "--force") || !Runs("estimate", program))
            return 1;
    }
}
finally
{
    scratch.Delete(recursive: true);
}

var methods = log.Methods().Where(method => method.IsGenericMethod || method.DeclaringType is { IsGenericType: true }).ToList();
Directory.CreateDirectory(Path.GetDirectoryName(Profile)!);
MibcFile.Write(Profile, methods);
Console.WriteLine($"{Profile}: {methods.Count} methods");
return 0;

static bool Runs(params string[] command)
{
    using var errors = new StringWriter();
    var status = CncRoughing.Cli.Program.Run(command, TextWriter.Null, errors);
    if (status != 0)
        Console.Error.WriteLine($"{errors}cncrough {string.Join(' ', command)} ended with {status}, so no profile is written.");
    return status == 0;
}
