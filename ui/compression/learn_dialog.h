#pragma once

#include "models/protocol/schc/rule.h"
#include "ui/traffic/packet_feed.h"
#include "ui/widgets/fact_view.h"
#include "ui/widgets/form_dialog.h"

namespace meshdeck::ui {

/// Learns rules from a capture, or from the live traffic as it comes, and shows what they would save.
class LearnDialog : public FormDialog {
    Q_OBJECT
public:
    /// It closes if `keep` succeeds.
    using Keep = std::function<Result<>(const QString& name, const schc::RuleSet&)>;

    LearnDialog(api::Client& client, const QString& capture, const QString& filter, const QString& name,
                const Keep& keep, QWidget* parent);

private:
    void learn();

    PacketFeed* m_feed;
    FactView* m_outcome;
    std::optional<schc::RuleSet> m_learned;
    bool m_isStale = true;
    bool m_isLearning = false;
};

} // namespace meshdeck::ui
