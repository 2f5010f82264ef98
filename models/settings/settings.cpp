#include "models/settings/settings.h"

namespace meshdeck::settings {

Result<const Declaration*> Settings::find(const QString& name) const
{
    for (const Declaration& declaration : declarations()) {
        if (declaration.name == name)
            return &declaration;
    }
    return fail(Text::tr("There is no setting “%1”. The settings are %2.").arg(name, values().keys().join(", ")));
}

Result<Settings> Settings::with(const Values& changes) const
{
    Settings changed = *this;
    for (const auto [name, text] : changes.asKeyValueRange()) {
        const Result<const Declaration*> declaration = find(name);
        if (!declaration)
            return fail(declaration);
        if (const Result<QString> checked = (*declaration)->normalize(text.trimmed()); !checked)
            return failIn(name, checked);
        changed.m_given[name] = text.trimmed();
    }
    return changed;
}

Values Settings::values() const
{
    Values shown;
    for (const Declaration& declaration : declarations()) {
        const auto given = m_given.find(declaration.name);
        shown[declaration.name] =
            given == m_given.end() ? declaration.byDefault : declaration.normalize(*given).value();
    }
    return shown;
}

} // namespace meshdeck::settings
