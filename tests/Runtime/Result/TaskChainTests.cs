namespace Functional.Tests;

/// <summary>Every mix of plain value, task and value task gives what the synchronous function gives.</summary>
public class TaskChainTests
{
    [Theory]
    [InlineData(null)]
    [InlineData(3)]
    [InlineData(4)]
    public async Task Options_chain(int? number)
    {
        Option<int> option = number.ToOption();
        Func<int, int> map = x => x + 1;
        Func<int, Option<int>> bind = x => x % 2 == 0 ? Some(x / 2) : None;

        AllEqual(
            option.Map(map),
            await option.MapAsync(Slow(map)), await option.MapAsync(SlowValue(map)),
            await Later(option).Map(map), await Later(option).MapAsync(Slow(map)), await Later(option).MapAsync(SlowValue(map)),
            await LaterValue(option).Map(map), await LaterValue(option).MapAsync(Slow(map)), await LaterValue(option).MapAsync(SlowValue(map)));
        AllEqual(
            option.Bind(bind),
            await option.BindAsync(Slow(bind)), await option.BindAsync(SlowValue(bind)),
            await Later(option).Bind(bind), await Later(option).BindAsync(Slow(bind)), await Later(option).BindAsync(SlowValue(bind)),
            await LaterValue(option).Bind(bind), await LaterValue(option).BindAsync(Slow(bind)), await LaterValue(option).BindAsync(SlowValue(bind)));
        AllEqual(option.Match(map, () => 0), await Later(option).Match(map, () => 0), await LaterValue(option).Match(map, () => 0));
    }

    [Theory]
    [InlineData(null)]
    [InlineData(3)]
    [InlineData(4)]
    public async Task Results_chain(int? number)
    {
        Result<int, int> result = number.ToOption().ToResult(-7);
        Func<int, int> map = x => x + 1;
        Func<int, Result<int, int>> bind = x => x % 2 == 0 ? Ok(x / 2) : Error(x);

        AllEqual(
            result.Map(map),
            await result.MapAsync(Slow(map)), await result.MapAsync(SlowValue(map)),
            await Later(result).Map(map), await Later(result).MapAsync(Slow(map)), await Later(result).MapAsync(SlowValue(map)),
            await LaterValue(result).Map(map), await LaterValue(result).MapAsync(Slow(map)), await LaterValue(result).MapAsync(SlowValue(map)));
        AllEqual(
            result.MapError(map),
            await result.MapErrorAsync(Slow(map)), await result.MapErrorAsync(SlowValue(map)),
            await Later(result).MapError(map), await Later(result).MapErrorAsync(Slow(map)), await Later(result).MapErrorAsync(SlowValue(map)),
            await LaterValue(result).MapError(map), await LaterValue(result).MapErrorAsync(Slow(map)), await LaterValue(result).MapErrorAsync(SlowValue(map)));
        AllEqual(
            result.Bind(bind),
            await result.BindAsync(Slow(bind)), await result.BindAsync(SlowValue(bind)),
            await Later(result).Bind(bind), await Later(result).BindAsync(Slow(bind)), await Later(result).BindAsync(SlowValue(bind)),
            await LaterValue(result).Bind(bind), await LaterValue(result).BindAsync(Slow(bind)), await LaterValue(result).BindAsync(SlowValue(bind)));
        AllEqual(result.Match(map, x => x), await Later(result).Match(map, x => x), await LaterValue(result).Match(map, x => x));
    }

    [Fact]
    public async Task Async_lambdas_are_not_ambiguous()
    {
        Task<Option<int>> option = Some(1).MapAsync(async x => await Later(x + 1)).BindAsync(async x => Some(await Later(x * 2)));
        ValueTask<Result<int, string>> result = LaterValue(Ok<int, string>(1)).MapAsync(async x => await Later(x + 1));

        Assert.Equal(Some(4), await option);
        Assert.Equal(Ok(2), await result);
    }

    [Fact]
    public async Task A_null_function_throws_at_the_call_and_a_failing_one_faults_the_task()
    {
        Assert.Throws<ArgumentNullException>("mapping", () => { _ = Later(Some(1)).Map<int, int>(null!); });
        Task<Option<int>> faulted = Some(1).MapAsync<int, int>(_ => throw new FormatException());

        await Assert.ThrowsAsync<FormatException>(() => faulted);
    }

    [Fact]
    public async Task A_function_runs_in_the_callers_context()
    {
        var pending = new TaskCompletionSource<Option<int>>(TaskCreationOptions.RunContinuationsAsynchronously);
        var callers = new ConcurrentExclusiveSchedulerPair().ExclusiveScheduler;
        Task<Option<TaskScheduler>> chain = await Task.Factory.StartNew(
            () => pending.Task.Map(_ => TaskScheduler.Current), CancellationToken.None, TaskCreationOptions.None, callers);
        pending.SetResult(Some(1));

        Assert.Equal(Some(callers), await chain);
    }

    private static void AllEqual<T>(T expected, params T[] actual) => Assert.All(actual, each => Assert.Equal(expected, each));

    private static async Task<T> Later<T>(T value)
    {
        await Task.Yield();
        return value;
    }

    private static ValueTask<T> LaterValue<T>(T value) => new(Later(value));

    private static Func<int, Task<T>> Slow<T>(Func<int, T> function) => x => Later(function(x));

    private static Func<int, ValueTask<T>> SlowValue<T>(Func<int, T> function) => x => LaterValue(function(x));
}
