using System.Diagnostics;
using System.Security;
using System.Text.RegularExpressions;
using Functional.Generators;

namespace Functional.Perf.BuildCost;

/// <summary>The seconds that <c>dotnet build</c> took, and how many of them went to the compiler.</summary>
internal sealed record BuildTime(string Name, double Whole, double Compiler);

/// <summary>Times real builds of <see cref="SampleProject"/>, with the compiler server warm.</summary>
internal sealed partial record Builds(
    BuildTime Large, BuildTime Inert, BuildTime Small, BuildTime Empty, BuildTime Unused, BuildTime Absent, BuildTime Optimized, BuildTime OptimizedInert)
{
    public const int LargeSize = 2_000;
    public const int SmallSize = 200;

    private const int Rounds = 5;
    private const string Optimize = "<PropertyGroup><Optimize>true</Optimize></PropertyGroup>";

    public IEnumerable<BuildTime> All => [Large, Inert, Optimized, OptimizedInert, Small, Empty, Unused, Absent];

    public static Builds Time(string checkout)
    {
        var folder = Directory.CreateTempSubdirectory("functional-perf-");
        try
        {
            var setup = $"""
                <ItemGroup><Analyzer Include="{SecurityElement.Escape(typeof(FunctionalGenerator).Assembly.Location)}" /></ItemGroup>
                <Import Project="{SecurityElement.Escape(checkout)}/src/Runtime/buildTransitive/Functional.Collections.targets" />
                """;
            (string Name, string Setup, IEnumerable<string> Files)[] projects =
            [
                ($"{LargeSize:N0} annotated methods", setup, SampleProject.Files(LargeSize, annotated: true)),
                ("The same with inert attributes", "", SampleProject.Files(LargeSize, annotated: true).Append(SampleProject.InertAttributes)),
                ($"{SmallSize:N0} annotated methods", setup, SampleProject.Files(SmallSize, annotated: true)),
                ("No methods", setup, []),
                ($"{LargeSize:N0} methods without attributes", setup, SampleProject.Files(LargeSize, annotated: false)),
                ("The same without the generator", "", SampleProject.Files(LargeSize, annotated: false)),
                ($"{LargeSize:N0} annotated methods, optimised", setup + Optimize, SampleProject.Files(LargeSize, annotated: true)),
                ("The same with inert attributes, optimised", Optimize, SampleProject.Files(LargeSize, annotated: true).Append(SampleProject.InertAttributes)),
            ];
            string[] paths = [.. projects.Select((project, index) => Create(folder.CreateSubdirectory($"{index}").FullName, project.Setup, project.Files))];

            // The projects take turns, so that a slow minute hits them alike. The first round also warms the server.
            BuildTime[] best =
            [
                .. Enumerable.Range(0, Rounds).SelectMany(round => projects.Select((project, index) => Build(project.Name, paths[index], restore: round == 0)))
                    .GroupBy(time => time.Name, (name, times) => new BuildTime(name, times.Min(time => time.Whole), times.Min(time => time.Compiler))),
            ];
            return new Builds(best[0], best[1], best[2], best[3], best[4], best[5], best[6], best[7]);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static string Create(string folder, string setup, IEnumerable<string> files)
    {
        File.WriteAllText(Path.Combine(folder, "App.csproj"), $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><TargetFramework>net10.0</TargetFramework><Nullable>enable</Nullable><TreatWarningsAsErrors>true</TreatWarningsAsErrors></PropertyGroup>
              <ItemGroup><Reference Include="{SecurityElement.Escape(typeof(Prelude).Assembly.Location)}" /></ItemGroup>
              {setup}
            </Project>
            """);
        foreach (var (index, text) in files.Index())
        {
            File.WriteAllText(Path.Combine(folder, $"File{index}.cs"), text);
        }

        return folder;
    }

    private static BuildTime Build(string name, string folder, bool restore)
    {
        // A newer file makes the compiler run again.
        File.WriteAllText(Path.Combine(folder, "Touched.cs"), "");
        var clock = Stopwatch.StartNew();
        string[] arguments = ["build", folder, "-tl:off", "-clp:PerformanceSummary", .. restore ? Array.Empty<string>() : ["--no-restore"]];
        using var process = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true })!;
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException($"The build of '{name}' failed:\n{output}");
        }

        var time = new BuildTime(name, clock.Elapsed.TotalSeconds, double.Parse(CompilerTask().Match(output).Groups[1].Value) / 1000);
        Console.WriteLine($"{name}: {time.Whole:0.00} s, of which the compiler {time.Compiler:0.00} s");
        return time;
    }

    [GeneratedRegex(@"(\d+) ms\s+Csc\s")]
    private static partial Regex CompilerTask();
}
