#pragma once

#include "models/settings/value_type.h"

#include <QMap>
#include <algorithm>

namespace meshdeck::settings {

/// Settings by name, as text: the form in which they are stored, typed and shown.
using Values = QMap<QString, QString>;

/// What a subject says about one of its settings, besides the type.
struct About {
    QString name;
    Phrase label;
    Phrase help;
    bool isSecret = false; ///< Then only admins see the value, and the audit trail does not hold it.
};

/// All that is known of a setting. The Settings page, the command line and the manual are made from this.
struct Declaration : About {
    Phrase section;
    QString accepts;
    std::vector<Choice> choices;
    QString byDefault;
    bool isAdvanced = false; ///< A number from a draft, which few installations change.
    Phrase warning;          ///< How a change can cut devices off or weaken their protection; mostly empty.
    QString safeFrom;        ///< A change from this value needs no warning.
    /// Checks a value, and gives it as it is shown.
    std::function<Result<QString>(const QString&)> normalize;
};

/// The settings of one subject, which are the members of its `Config`. Their defaults are those of `Config{}`.
template <typename Config>
class Table {
public:
    explicit Table(Phrase section) : m_section(std::move(section)) {}

    template <typename T>
    void add(const About& about, T Config::* member, const ValueType<T>& type)
    {
        const auto normalize = [type](const QString& text) { return type.parse(text).map(type.format); };
        m_declarations.push_back(
            {about, m_section, type.accepts, type.choices, type.format(Config().*member), false, {}, {}, normalize});
        m_writers[about.name] = [member, parse = type.parse](Config& config, const QString& text) -> Result<> {
            const Result<T> value = parse(text);
            if (!value)
                return fail(value);
            config.*member = *value;
            return {};
        };
    }

    /// These two are for settings that have been added.
    void markAdvanced(std::initializer_list<const char*> names)
    {
        for (const char* name : names)
            declarationOf(name).isAdvanced = true;
    }
    void warnOf(const QString& name, const Phrase& warning, const QString& safeFrom = {})
    {
        declarationOf(name).warning = warning;
        declarationOf(name).safeFrom = safeFrom;
    }

    [[nodiscard]] const std::vector<Declaration>& declarations() const { return m_declarations; }
    [[nodiscard]] QStringList names() const { return m_writers.keys(); }
    [[nodiscard]] bool has(const QString& name) const { return m_writers.contains(name); }

    /// `config` with the values of this table's settings. Other names are passed over.
    [[nodiscard]] Result<Config> apply(const Values& values, Config config = {}) const
    {
        for (const auto [name, text] : values.asKeyValueRange()) {
            if (!has(name))
                continue;
            if (const Result<> written = m_writers[name](config, text.trimmed()); !written)
                return failIn(name, written);
        }
        return config;
    }

private:
    Declaration& declarationOf(const QString& name)
    {
        const auto found = std::ranges::find(m_declarations, name, &Declaration::name);
        return m_declarations.at(static_cast<std::size_t>(found - m_declarations.begin()));
    }

    Phrase m_section;
    std::vector<Declaration> m_declarations;
    QMap<QString, std::function<Result<>(Config&, const QString&)>> m_writers;
};

} // namespace meshdeck::settings
