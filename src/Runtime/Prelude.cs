namespace Functional;

/// <summary>The constructors that <c>using static Functional.Prelude;</c> brings into scope.</summary>
public static class Prelude
{
    /// <summary>No value. It converts to any <see cref="Option{T}"/>.</summary>
    public static NoneOption None => default;

    /// <summary>Wraps a value, which may be <see langword="null"/>, in an option.</summary>
    public static Option<T> Some<T>(T value) => new(value);

    /// <summary>A success. It converts to a <see cref="Result{T, TError}"/> with any error type.</summary>
    public static OkResult<T> Ok<T>(T value) => new(value);

    /// <summary>A success with both types named, for places where C# has no target type.</summary>
    public static Result<T, TError> Ok<T, TError>(T value) => Result<T, TError>.FromValue(value);

    /// <summary>A failure. It converts to a <see cref="Result{T, TError}"/> with any value type.</summary>
    public static ErrorResult<TError> Error<TError>(TError error) => new(error);

    /// <summary>A failure with both types named, for places where C# has no target type.</summary>
    public static Result<T, TError> Error<T, TError>(TError error) => Result<T, TError>.FromError(error);

    /// <summary>Puts <paramref name="head"/> in front of <paramref name="tail"/>, which is shared, not copied.</summary>
    public static ConsList<T> Cons<T>(T head, ConsList<T> tail) => tail.Cons(head);
}
