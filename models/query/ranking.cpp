#include "models/query/ranking.h"
#include "models/query/added_field_type.h"

namespace meshdeck::query {

Ranking::Ranking(const QString& filter)
{
    for (const Term& term : splitFilter(filter).value_or(std::vector<Term>())) {
        if (!term.field.isEmpty() || term.negated)
            continue;
        for (const QString& word : term.values)
            m_words.push_back(word.toCaseFolded().toStdString());
    }
}

template <typename Take>
void Ranking::forEachFit(const fleet::Device& device, std::string_view word, const Take& take)
{
    const auto judge = [&](int fieldRank, std::string_view field, std::string_view text) {
        const std::string_view folded = m_folder.fold(text);
        const std::size_t at = folded.find(word);
        if (at == std::string_view::npos)
            return false;
        int fit = 3;
        if (at == 0)
            fit = folded.size() == word.size() ? 0 : 1;
        else if (std::isalnum(static_cast<unsigned char>(folded[at - 1])) == 0)
            fit = 2;
        take(10 * fit + fieldRank, field, text);
        return false;
    };
    const std::array<char, 16> eid = device.eid.digits();
    judge(0, "name", device.description.name());
    judge(1, "eid", {eid.data(), eid.size()});
    judge(2, "serial", device.serial.utf8());
    std::ignore = device.description.anyProperty(
        [&](std::string_view name, std::string_view value) { return judge(3, name, value); });
    if (IpAddress::TextBuffer buffer{}; device.wasHeard())
        judge(4, "address", device.endpoint.address.format(buffer));
}

std::int64_t Ranking::rankOf(const fleet::Device& device)
{
    std::int64_t sum = 0;
    for (const std::string& word : m_words) {
        int best = noMatch;
        forEachFit(device, word, [&](int rank, std::string_view, std::string_view) { best = std::min(best, rank); });
        sum += best;
    }
    return sum;
}

Ranking::Match Ranking::matchOf(const fleet::Device& device)
{
    Match best{noMatch, "eid", device.eid.toString()}; // Only an EID is also found in another spelling.
    for (const std::string& word : m_words) {
        forEachFit(device, word, [&](int rank, std::string_view field, std::string_view text) {
            if (rank < best.rank)
                best = {rank, toText(field), toText(text)};
        });
        if (best.rank != noMatch)
            break;
    }
    return best;
}

std::optional<DeviceField> sortFieldNamed(const QString& name, const QString& filter, const fleet::AddedFields& added)
{
    if (name.startsWith(addedPrefix)) {
        const Result<FieldType> type = addedFieldType(name, added);
        return type ? std::optional(DeviceField{.name = name, .type = *type}) : std::nullopt;
    }
    if (name == "match") {
        const auto rank = [ranking = Ranking(filter)](const fleet::Device& device) mutable {
            return ranking.rankOf(device);
        };
        return DeviceField{.name = name, .type = described({.order = {rank}})};
    }
    if (name.startsWith("prop.")) {
        const auto valueOf = [wanted = name.section('.', 1).toStdString()](const fleet::Device& device) {
            std::string_view found;
            std::ignore = device.description.anyProperty([&](std::string_view property, std::string_view value) {
                found = property == wanted ? value : found;
                return !found.empty();
            });
            return found;
        };
        return DeviceField{.name = name, .type = described(textField(valueOf))};
    }
    const DeviceField* field = findField(name);
    return field && field->type.order.key ? std::optional(*field) : std::nullopt;
}

} // namespace meshdeck::query
