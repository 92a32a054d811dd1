namespace CompositeShear.Rules;

/// <summary>Where the value of an input may come from.</summary>
internal enum GivenBy
{
    /// <summary>The member, or a load case.</summary>
    Either,

    /// <summary>A load case, if the member has several. A value that is right for one of them may be unsafe for another.</summary>
    LoadCase,

    /// <summary>Only the stations of a load case, through 'greatest_of'. Nobody types it.</summary>
    Stations,
}
