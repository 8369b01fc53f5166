using Functional.Generators.Fuse.Chains;
using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.Fuse.Reading;

/// <summary>Follows a pipeline towards its end.</summary>
internal static class Consumers
{
    /// <summary>The sequence that a <c>foreach</c> or a <c>[.. items]</c> reads.</summary>
    public static IOperation? SequenceOf(IOperation end) => end is IForEachLoopOperation { IsAsynchronous: false } loop ? loop.Collection : Spreads.ItemsOf(end);

    /// <summary>Whether the lambda or query belongs to a pipeline that is consumed on the spot, so that it cannot run later.</summary>
    public static bool RunsAtOnce(SyntaxNode function, SemanticModel model)
    {
        var outer = model.GetOperation(function);
        while (outer is IAnonymousFunctionOperation or IDelegateCreationOperation or IArgumentOperation or IConversionOperation or ITranslatedQueryOperation
            || OperatorCall.Of(outer) is not null)
        {
            if (ChainCall.Of(outer) is not null || (OperatorCall.Of(outer) is { } call && OperatorTable.For(call).Sinks[call.Signature] is not null))
            {
                return true;
            }

            outer = outer!.Parent;
        }

        return outer is IForEachLoopOperation or ISpreadOperation || ChainCall.Of(outer) is not null;
    }
}
