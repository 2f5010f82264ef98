#include "models/views/rule_sets.h"

#include "models/api/topics.h"
#include "models/protocol/schc/rule_file.h"
#include "models/views/live_query.h"

namespace meshdeck::views {

RuleSets::RuleSets(api::Client& client, QObject* widget) : QObject(widget), m_client(client)
{
    LiveQuery::start<api::ListRuleSets>(client, {api::topic::ruleSets, 100ms, 5s}, this,
                                        std::bind_front(&RuleSets::take, this))
        ->runWhileShown(widget);
}

void RuleSets::take(const api::ListRuleSets::Reply& reply)
{
    std::erase_if(m_sets, [&](const auto& set) {
        return std::ranges::count(reply.sets(), set.first, &api::RuleSetSummary::name) == 0;
    });
    bool isFetching = false;
    for (const api::RuleSetSummary& summary : reply.sets()) {
        if (const auto known = m_sets.find(summary.name());
            known != m_sets.end() && known->second.summary.digest() == summary.digest()) {
            known->second.summary = summary;
            continue;
        }
        isFetching = true;
        api::GetRuleSet request;
        request.set_name(summary.name());
        m_client.call(request, this, [this, summary](const Result<api::GetRuleSet::Reply>& file) {
            if (const auto rules = file.and_then(
                    [](const auto& given) { return schc::readRules(QByteArray::fromStdString(given.content())); }))
                m_sets[summary.name()] = {summary, std::make_shared<schc::Codec>(*rules)};
            m_isLoaded = true;
            Q_EMIT changed();
        });
    }
    m_isLoaded |= !isFetching;
    Q_EMIT changed();
}

} // namespace meshdeck::views
