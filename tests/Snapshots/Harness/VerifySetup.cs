using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using DiffEngine;

namespace Functional.Snapshots.Harness;

internal static partial class VerifySetup
{
    [ModuleInitializer]
    public static void Initialize()
    {
        VerifySourceGenerators.Initialize();
        DiffRunner.Disabled = true;

        // A location is a checksum of the calling file, which says nothing to a reader.
        VerifierSettings.ScrubLinesWithReplace(line => LocationData().Replace(line, "InterceptsLocation(…)"));
    }

    [GeneratedRegex("""InterceptsLocation\(1, "[^"]*"\)""")]
    private static partial Regex LocationData();
}
