namespace Functional;

/// <summary>Shows the value or the error in a debugger, without the exception that reading the other gives.</summary>
internal sealed class ResultDebugView<T, TError>(Result<T, TError> result)
{
    public object? Content => result == default ? null : result.IsOk ? result.Value : result.Error;
}
