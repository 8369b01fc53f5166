using Functional.Generators.Fuse.Plan;

namespace Functional.Generators.Fuse.Reading;

/// <summary>The operators of one vocabulary that have a loop form, by <see cref="OperatorCall.Signature"/>.</summary>
internal sealed class OperatorTable
{
    public Rows<Step> Steps { get; } = new();

    public Rows<Sink> Sinks { get; } = new();

    public static OperatorTable For(OperatorCall call) => call.Vocabulary switch
    {
        Vocabulary.Linq => LinqOperators.Table,
        Vocabulary.ImmutableArray => LinqOperators.OfImmutableArray,
        _ => SeqOperators.Table,
    };

    internal sealed class Rows<T>
    {
        private readonly Dictionary<string, Func<Operands, T>> _rows = [];

        /// <summary>Finds one signature's row, or sets the row of several, separated by <c>|</c>.</summary>
        public Func<Operands, T>? this[string signatures]
        {
            get => _rows.TryGetValue(signatures, out var row) ? row : null;
            set
            {
                foreach (var signature in signatures.Split('|'))
                {
                    _rows.Add(signature.Trim(), value!);
                }
            }
        }
    }
}
