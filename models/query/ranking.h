#pragma once

#include "models/query/fields.h"

namespace meshdeck::query {

/// Judges how well a device fits the bare words of a filter.
class Ranking {
public:
    struct Match {
        int rank = noMatch; ///< Lower is better.
        QString field;      ///< As in filters, or the name of a property.
        QString text;
    };

    explicit Ranking(const QString& filter);

    [[nodiscard]] bool hasWords() const { return !m_words.empty(); }
    /// The sum over the words. A whole value goes before its start, that before the start of a word in it, and that
    /// before any other part. Among equals the name goes first.
    [[nodiscard]] std::int64_t rankOf(const fleet::Device& device);
    /// Where the first word is found best.
    [[nodiscard]] Match matchOf(const fleet::Device& device);

private:
    static constexpr int noMatch = 100;

    template <typename Take>
    void forEachFit(const fleet::Device& device, std::string_view word, const Take& take);

    std::vector<std::string> m_words; ///< Case-folded.
    CaseFolder m_folder;
};

/// A declared or added field, `match` for the order of a `Ranking`, or `prop.` and a property's name. Empty for
/// anything that devices cannot be sorted by.
[[nodiscard]] std::optional<DeviceField> sortFieldNamed(const QString& name, const QString& filter,
                                                        const fleet::AddedFields& added = {});

} // namespace meshdeck::query
