#pragma once

#include "models/settings/value_type.h"

#include <QMap>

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
            {about, m_section, type.accepts, type.choices, type.format(Config().*member), normalize});
        m_writers[about.name] = [member, parse = type.parse](Config& config, const QString& text) -> Result<> {
            const Result<T> value = parse(text);
            if (!value)
                return fail(value);
            config.*member = *value;
            return {};
        };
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
    Phrase m_section;
    std::vector<Declaration> m_declarations;
    QMap<QString, std::function<Result<>(Config&, const QString&)>> m_writers;
};

} // namespace meshdeck::settings
