using System.Diagnostics;
using System.Runtime;
using BenchmarkDotNet.Engines;
using BenchmarkDotNet.Jobs;
using Functional.Perf.Cases;

namespace Functional.Perf.Timing;

/// <summary>
/// The process of one case. It warms up and prints the bytes of a call. Then, for each line that it reads, it times one
/// iteration with BenchmarkDotNet's engine and prints the nanoseconds of a call.
/// </summary>
internal static class Measurer
{
    private const int TrainingSize = 1_000;

    // The runtime recompiles a method after 30 calls, so twice that without a compilation means that none is coming.
    private const int QuietCalls = 60;

    private static readonly TimeSpan QuietTime = TimeSpan.FromMilliseconds(80);
    private static readonly TimeSpan IterationTime = TimeSpan.FromMilliseconds(5);

    public static void Serve(Case one)
    {
        var workload = one.Prepare(one.Size);
        using var engine = CreateEngine(workload);

        // A large input would take seconds to make enough calls, so the same code first runs on a smaller one.
        if (one.Size > TrainingSize)
        {
            RunUntilCompiled(one.Prepare(TrainingSize), QuietCalls);
        }

        double call = RunUntilCompiled(workload, one.Size > TrainingSize ? 2 : QuietCalls);
        long invocations = (long)Math.Ceiling(IterationTime.TotalNanoseconds / call);
        StayOnOneCore();
        Console.WriteLine(BytesOfACall(workload));
        for (int index = 1; Console.ReadLine() is not null; index++)
        {
            // The other cases have had the caches and the branch predictor since the last turn.
            workload.Repeat((invocations + 2) / 4);
            var iteration = engine.RunIteration(new IterationData(IterationMode.Workload, IterationStage.Actual, index, invocations, unrollFactor: 1));
            Console.WriteLine(iteration.Nanoseconds / iteration.Operations);
        }
    }

    /// <summary>Runs until the JIT has nothing more to do, and gives the nanoseconds of a call by then.</summary>
    private static double RunUntilCompiled(Workload workload, int quietCalls)
    {
        long compiled = -1, quietSince = 0, calls = 0, batch = 1;
        while (true)
        {
            long start = Stopwatch.GetTimestamp();
            workload.Repeat(batch);
            calls += batch;
            batch *= Stopwatch.GetElapsedTime(start).TotalMilliseconds < 1 ? 2 : 1;
            if (JitInfo.GetCompiledMethodCount() is var now && now != compiled)
            {
                (compiled, quietSince, calls) = (now, Stopwatch.GetTimestamp(), 0);
            }
            else if (Stopwatch.GetElapsedTime(quietSince) is var quiet && quiet >= QuietTime && calls >= quietCalls)
            {
                return quiet.TotalNanoseconds / calls;
            }
        }
    }

    private static long BytesOfACall(Workload workload)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        workload.Repeat(1);
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    /// <summary>Cores differ in kind and in load, so every case takes the first that it may use.</summary>
    private static void StayOnOneCore()
    {
        if (OperatingSystem.IsLinux() || OperatingSystem.IsWindows())
        {
            using var process = Process.GetCurrentProcess();
            process.ProcessorAffinity &= -process.ProcessorAffinity;
        }
    }

    private static IEngine CreateEngine(Workload workload)
    {
        // No collection is forced between iterations, so a way pays for its own garbage.
        var job = Job.Default.WithUnrollFactor(1).WithEvaluateOverhead(false).WithGcForce(false);
        return new EngineFactory().CreateReadyToRun(new EngineParameters
        {
            Host = new SilentHost(),
            TargetJob = job,
            WorkloadActionNoUnroll = workload.Repeat,
            WorkloadActionUnroll = workload.Repeat,
            OverheadActionNoUnroll = _ => { },
            OverheadActionUnroll = _ => { },
            Dummy1Action = () => { },
            Dummy2Action = () => { },
            Dummy3Action = () => { },
            GlobalSetupAction = () => { },
            GlobalCleanupAction = () => { },
            IterationSetupAction = () => { },
            IterationCleanupAction = () => { },
        });
    }

    private sealed class SilentHost : IHost
    {
        public void SendError(string message) => throw new InvalidOperationException(message);

        public void Write(string message) { }

        public void WriteLine() { }

        public void WriteLine(string message) { }

        public void SendSignal(HostSignal hostSignal) { }

        public void ReportResults(RunResults runResults) { }

        public void Dispose() { }
    }
}
