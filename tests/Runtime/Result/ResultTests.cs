namespace Functional.Tests;

public class ResultTests
{
    private static readonly Result<int, string> One = Ok(1);
    private static readonly Result<int, string> Bad = Error("bad");

    [Fact]
    public void Reading_the_default_throws()
    {
        Result<int, string> neither = default;
        Action[] readings =
        [
            () => _ = neither.IsOk, () => _ = neither.IsError, () => _ = neither.Value, () => _ = neither.Error,
            () => neither.TryGetValue(out _), () => neither.TryGetError(out _), () => neither.Map(x => x), () => neither.MapError(x => x),
            () => neither.Bind(_ => One), () => neither.DefaultValue(0), () => neither.ToOption(), () => neither.Match(x => x, _ => 0),
            () => new[] { One, neither }.SequenceAll(), () => _ = neither.CompareTo(One), () => _ = from a in One from b in neither select b,
        ];

        Assert.All(readings, read => Assert.Contains("neither Ok nor Error", Assert.Throws<InvalidOperationException>(read).Message));
    }

    [Fact]
    public void Results_are_equal_by_case_and_contents()
    {
        Result<int, int>[] different = [default, Ok(0), Ok(1), Error(0), Error(1)];

        Assert.Equal(different, different.Concat(different).Distinct());
        Assert.All(different, left => Assert.Single(different, right => left == right));
        Assert.True(One != Bad);
        Assert.True(One.Equals((object)Ok<int, string>(1)));
    }

    [Fact]
    public void Reading_the_wrong_case_throws_with_the_error()
    {
        var cause = new FormatException();

        Assert.Contains("Error(\"bad\")", Assert.Throws<InvalidOperationException>(() => Bad.Value).Message);
        Assert.Same(cause, Assert.Throws<InvalidOperationException>(() => Error<int, Exception>(cause).Value).InnerException);
        Assert.Throws<InvalidOperationException>(() => One.Error);
    }

    [Fact]
    public void Each_case_can_be_taken_apart()
    {
        Assert.True(One.TryGetValue(out int value, out _) && value == 1);
        Assert.True(!Bad.TryGetValue(out _, out string? error) && error.Length == 3);
        Assert.True(Bad.TryGetError(out error) && error == "bad");
        Assert.False(One.TryGetError(out _) || Bad.TryGetValue(out _));
        Assert.True(One is { IsOk: true, Value: 1 } && Bad is { IsError: true, Error: "bad" });
        Assert.False(Bad is { IsOk: true, Value: 1 });
    }

    [Fact]
    public void Match_runs_one_case()
    {
        List<object> log = [];
        One.Match(value => log.Add(value), log.Add);
        Bad.Match(value => log.Add(value), log.Add);

        Assert.Equal([1, "bad"], log);
        Assert.Equal((2, 3), (One.Match(value => value + 1, error => error.Length), Bad.Match(value => value + 1, error => error.Length)));
    }

    [Fact]
    public void A_query_gives_the_first_error()
    {
        Result<int, string> worse = Error("worse");

        Assert.Equal(Ok(12), from a in One let b = a + 1 from c in One select (c * 10) + b);
        Assert.Equal(Bad, from a in Bad from b in worse select a + b);
        Assert.Equal(worse, from a in One from b in worse select a + b);
    }

    [Fact]
    public void Many_results_stop_at_the_first_error()
    {
        int calls = 0;

        Assert.Equal(Ok<ConsList<int>>([1, 1]), new[] { One, One }.Sequence());
        Assert.Equal(Error("bad"), Seq.InitializeInfinite(index => index).Traverse(_ => ++calls < 3 ? One : Bad));
        Assert.Equal(3, calls);
    }

    [Fact]
    public void Many_results_can_keep_every_error()
    {
        Assert.Equal(Ok<ConsList<int>>([1, 1]), new[] { One, One }.SequenceAll());
        Assert.Equal(Error<ConsList<int>>([1, 3]), Enumerable.Range(0, 4).TraverseAll(x => x % 2 == 0 ? Ok<int, int>(x) : Error(x)));
    }

    [Fact]
    public void Try_catches_what_it_is_asked_to()
    {
        var failure = new FormatException();

        Assert.Equal(Ok(1), Result.Try(() => 1));
        Assert.Same(failure, Result.Try<int>(() => throw failure).Error);
        Assert.Same(failure, Result.Try<int, FormatException>(() => throw failure).Error);
        Assert.Throws<FormatException>(() => Result.Try<int, IOException>(() => throw failure));
    }

    [Fact]
    public void Try_lets_cancellation_through_unless_it_is_named()
    {
        Assert.Throws<TaskCanceledException>(() => Result.Try<int>(() => throw new TaskCanceledException()));
        Assert.True(Result.Try<int, OperationCanceledException>(() => throw new TaskCanceledException()).IsError);
    }

    [Fact]
    public async Task TryAsync_catches_before_and_after_the_first_await()
    {
        var failure = new FormatException();

        Assert.Equal(Ok(1), await Result.TryAsync(async () => await Task.FromResult(1)));
        Assert.Equal(Ok(1), await Result.TryAsync(() => ValueTask.FromResult(1)));
        Assert.Same(failure, (await Result.TryAsync<int>(() => throw failure)).Error);
        Assert.Same(failure, (await Result.TryAsync(() => Task.FromException<int>(failure))).Error);
        await Assert.ThrowsAsync<FormatException>(() => Result.TryAsync<int, IOException>(() => throw failure));
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => Result.TryAsync(() => Task.FromCanceled<int>(new CancellationToken(true))));
    }
}
