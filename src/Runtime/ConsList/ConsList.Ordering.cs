namespace Functional;

public readonly partial struct ConsList<T>
{
    /// <summary>The items from last to first.</summary>
    public ConsList<T> Reverse()
    {
        ConsCell<T>? reversed = null;
        foreach (T item in this)
        {
            reversed = new ConsCell<T>(item, reversed);
        }

        return new(reversed, Length);
    }
}
