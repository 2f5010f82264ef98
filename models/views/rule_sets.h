#pragma once

#include "models/api/client.h"
#include "models/api/compression.pb.h"
#include "models/protocol/schc/codec.h"

namespace meshdeck::views {

/// A copy of the service's rule sets, which follows it while a widget is shown.
class RuleSets : public QObject {
    Q_OBJECT
public:
    struct Set {
        api::RuleSetSummary summary;
        std::shared_ptr<const schc::Codec> codec;
    };

    RuleSets(api::Client& client, QObject* widget);

    [[nodiscard]] const std::map<std::string, Set>& all() const { return m_sets; }
    [[nodiscard]] bool isLoaded() const { return m_isLoaded; }

Q_SIGNALS:
    void changed();

private:
    void take(const api::ListRuleSets::Reply& reply);

    api::Client& m_client;
    std::map<std::string, Set> m_sets;
    bool m_isLoaded = false;
};

} // namespace meshdeck::views
