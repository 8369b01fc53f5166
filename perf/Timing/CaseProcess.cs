using System.Diagnostics;
using Functional.Perf.Cases;

namespace Functional.Perf.Timing;

/// <summary>A process that runs <see cref="Measurer"/> for one case. In a shared one, the first caller of LINQ would train the JIT's profile for all.</summary>
internal sealed class CaseProcess : IDisposable
{
    public const string Option = "--case";

    private readonly Process _process;

    /// <summary>Starts the process and waits until it is warm.</summary>
    public CaseProcess(Case one)
    {
        Case = one;
        _process = Process.Start(new ProcessStartInfo("dotnet", [typeof(CaseProcess).Assembly.Location, Option, one.Id])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            Environment =
            {
                // The runtime otherwise waits 100 ms before each step up in tier. The steps stay the same.
                ["DOTNET_TC_CallCountingDelayMs"] = "0",

                // A background collection would run in another case's turn.
                ["DOTNET_gcConcurrent"] = "0",

                // A nearly empty heap gives large objects' pages back at once, and faulting them in again would be all that was timed.
                ["DOTNET_GCLOHThreshold"] = "0x3F0000",
                ["DOTNET_GCgen0size"] = "0x2000000",
            },
        })!;
        Bytes = long.Parse(Answer());
    }

    public Case Case { get; }

    /// <summary>What one call allocates.</summary>
    public long Bytes { get; }

    /// <summary>Runs one iteration, and gives the nanoseconds of a call.</summary>
    public double Time()
    {
        _process.StandardInput.WriteLine();
        return double.Parse(Answer());
    }

    public void Dispose()
    {
        _process.StandardInput.Close();
        _process.WaitForExit();
        _process.Dispose();
    }

    private string Answer() => _process.StandardOutput.ReadLine() ?? throw new InvalidOperationException($"The process of {Case.Id} ended early.");
}
