#pragma once

#include "models/api/client.h"
#include "models/api/plans.pb.h"
#include "ui/widgets/controls.h"

namespace meshdeck::ui {

/// The drafts and templates of rollouts.
class SavedPlansCard : public Card {
    Q_OBJECT

public:
    explicit SavedPlansCard(api::Client& client);

Q_SIGNALS:
    void opened(const meshdeck::api::SavedPlan& plan);
    void failed(const QString& why);

private:
    api::ListPlans::Reply m_plans;
};

} // namespace meshdeck::ui
