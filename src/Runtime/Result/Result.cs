using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text.Json.Serialization;
using Functional.Json;

namespace Functional;

/// <summary>Either a value or an error.</summary>
/// <remarks>
/// The default is neither. It can be compared for equality and printed; any other use throws <see cref="InvalidOperationException"/>.
/// </remarks>
/// <typeparam name="T">The type of the value.</typeparam>
/// <typeparam name="TError">The type of the error.</typeparam>
[DebuggerDisplay("{ToString(),nq}")]
[StructLayout(LayoutKind.Auto)]
[DebuggerTypeProxy(typeof(ResultDebugView<,>))]
[JsonConverter(typeof(FunctionalJsonConverter))]
public readonly partial struct Result<T, TError> : IJsonShape
{
    private readonly T _value;
    private readonly TError _error;
    private readonly ResultCase _case;

    private Result(ResultCase @case, T value, TError error)
    {
        _case = @case;
        _value = value;
        _error = error;
    }

    /// <summary>Whether the result holds a value.</summary>
    public bool IsOk
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if (_case == ResultCase.Ok)
            {
                return true;
            }

            if (_case != ResultCase.Error)
            {
                ThrowNeither();
            }

            return false;
        }
    }

    /// <summary>Whether the result holds an error.</summary>
    public bool IsError => !IsOk;

    /// <summary>The value. In a pattern, test for it first: <c>{ IsOk: true, Value: var value }</c>.</summary>
    /// <exception cref="InvalidOperationException">The result is not <c>Ok</c>.</exception>
    public T Value => IsOk ? _value : throw NoValue(_error);

    /// <summary>The error. In a pattern, test for it first: <c>{ IsError: true, Error: var error }</c>.</summary>
    /// <exception cref="InvalidOperationException">The result is not <c>Error</c>.</exception>
    public TError Error => IsOk ? throw NoError() : _error;

    internal T UncheckedValue => _value;

    internal TError UncheckedError => _error;

    /// <summary>Gives <c>Ok(value)</c> its error type.</summary>
    public static implicit operator Result<T, TError>(OkResult<T> ok) => FromValue(ok.Value);

    /// <summary>Gives <c>Error(error)</c> its value type.</summary>
    public static implicit operator Result<T, TError>(ErrorResult<TError> error) => FromError(error.Error);

    /// <summary>Gets the value, and says whether there is one.</summary>
    public bool TryGetValue([MaybeNullWhen(false)] out T value)
    {
        value = _value;
        return IsOk;
    }

    /// <summary>Gets the value or the error, and says whether it is the value.</summary>
    public bool TryGetValue([MaybeNullWhen(false)] out T value, [MaybeNullWhen(true)] out TError error)
    {
        value = _value;
        error = _error;
        return IsOk;
    }

    /// <summary>Gets the error, and says whether there is one.</summary>
    public bool TryGetError([MaybeNullWhen(false)] out TError error)
    {
        error = _error;
        return IsError;
    }

    /// <summary>Passes the value to a step that may itself fail. An error passes through.</summary>
    /// <remarks>A lambda that returns bare cases needs the value's type: <c>Bind&lt;int&gt;(x => x > 0 ? Ok(x) : Error("negative"))</c>.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Result<TResult, TError> Bind<TResult>(Func<T, Result<TResult, TError>> binder)
    {
        // Unlike the steps in ResultChains this is no extension, whose caller would have to name all three types.
        ArgumentNullException.ThrowIfNull(binder);
        return IsOk ? binder(_value) : Result<TResult, TError>.FromError(_error);
    }

    /// <summary>Gives <c>Ok(value)</c>, <c>Error(error)</c> or <c>default</c>.</summary>
    public override string ToString() => _case switch
    {
        ResultCase.Ok => new OkResult<T>(_value).ToString(),
        ResultCase.Error => new ErrorResult<TError>(_error).ToString(),
        _ => "default",
    };

    JsonConverter IJsonShape.CreateConverter() => new ResultConverter<T, TError>();

    internal static Result<T, TError> FromValue(T value) => new(ResultCase.Ok, value, default!);

    internal static Result<T, TError> FromError(TError error) => new(ResultCase.Error, default!, error);

    [DoesNotReturn]
    private static void ThrowNeither() =>
        throw new InvalidOperationException("This Result is the default value, which is neither Ok nor Error. Create results with Ok(value) or Error(error).");

    private static InvalidOperationException NoValue(TError error) =>
        new($"The result is Error({Display.Value(error)}), so it has no value. Test IsOk first, or use TryGetValue or Match.", error as Exception);

    private static InvalidOperationException NoError() =>
        new("The result is Ok, so it has no error. Test IsError first, or use TryGetError or Match.");
}
