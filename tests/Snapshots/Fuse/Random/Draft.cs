namespace Functional.Snapshots.Fuse.RandomPipelines;

/// <summary>A name that an expression may use.</summary>
internal sealed record Variable(string Name, Item Type)
{
    public string AsInt => Type.ToInt(Name);
}

/// <summary>An expression that gives a sequence, in LINQ's vocabulary or in Seq's.</summary>
internal sealed record Pipe(string Text, Item Item, bool IsSeq)
{
    public Pipe Then(string call, Item? item = null) => new($"{Text}.{call}", item ?? Item, IsSeq);

    public Pipe AsSeq() => IsSeq ? this : Then("ToSeq()") with { IsSeq = true };
}

/// <summary>A method while it is written. Its parameters are two arrays <c>xs</c> and <c>ys</c>, any count <c>n</c>, a small count <c>m</c> and a value <c>k</c>.</summary>
internal sealed class Draft
{
    private int _names;

    public Draft(Dice dice)
    {
        Dice = dice;
        IsPure = dice.OneIn(2);
        (Lambdas, Sources, Stages, Sinks) = (new(this), new(this), new(this), new(this));
    }

    public Dice Dice { get; }

    /// <summary>Whether no lambda or argument has an effect or throws.</summary>
    public bool IsPure { get; }

    public Lambdas Lambdas { get; }

    public Sources Sources { get; }

    public Stages Stages { get; }

    public Sinks Sinks { get; }

    public List<string> Locals { get; } = [];

    public List<string> Members { get; } = [];

    /// <summary>Lists and arrays that are read, and that a lambda may therefore change.</summary>
    public List<string> Mutable { get; } = [];

    /// <summary>The parameters of the lambdas around the place that is being written.</summary>
    public IReadOnlyList<Variable> Scope { get; private set; } = [];

    /// <summary>How many pipelines are around that place.</summary>
    public int Depth { get; private set; }

    public bool HasEffect(int oneIn) => !IsPure && Dice.OneIn(oneIn);

    public string Fresh(string prefix) => $"{prefix}{++_names}";

    public string Declare(string type, string prefix, string value)
    {
        var name = Fresh(prefix);
        Locals.Add($"{type} {name} = {value};");
        return name;
    }

    public T InScope<T>(IEnumerable<Variable> scope, Func<T> write)
    {
        var outer = Scope;
        Scope = [.. scope];
        var result = write();
        Scope = outer;
        return result;
    }

    public T Nested<T>(Func<T> write)
    {
        Depth++;
        var result = write();
        Depth--;
        return result;
    }

    /// <summary>A source and some stages.</summary>
    public Pipe Pipeline(bool isSeq, int mostStages)
    {
        var pipe = Depth < 2 && Dice.OneIn(8) ? Queries.Write(this, isSeq) : Sources.Any(isSeq);
        for (int stages = Dice.Between(Depth == 0 && !Dice.OneIn(8) ? 1 : 0, mostStages); stages > 0; stages--)
        {
            pipe = Stages.After(pipe);
        }

        return pipe;
    }

    /// <summary>A short pipeline to stand inside another, mostly in the same vocabulary.</summary>
    public Pipe Inner(bool isSeq, Item? item = null) => Nested(() =>
    {
        var pipe = Pipeline(Dice.OneIn(8) ? !isSeq : isSeq, Depth > 1 ? 1 : 2);
        return item is null || item.Name == pipe.Item.Name ? pipe : pipe.Then($"Select({Lambdas.Map(item, pipe.Item)})", item);
    });

    /// <summary>An argument, which may log that it is evaluated.</summary>
    public string Argument(string value) => HasEffect(4) ? $"Effects.Pass(\"{Fresh("arg")}\", {value})" : value;

    public string Count() => Argument(Dice.Run(
        () => Dice.Pick("1", "2", "3", "5"),
        () => Dice.Pick("1", "2", "0", "-1", "int.MaxValue"),
        () => "n",
        () => Scope.Count > 0 ? $"{Scope[^1].AsInt} & 3" : "m"));

    public string Value(Item item) => Argument($"({item.Name}){item.FromInt(Dice.Pick("k", "k", "m", Scope.Count > 0 ? Scope[^1].AsInt : "n"))}");
}
