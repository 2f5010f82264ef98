#pragma once

#include "models/views/live_query.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/page.h"

/// The cards of the Overview that say how the fleet has been doing.
namespace meshdeck::ui {

/// The last seven days against the seven before.
class AvailabilityCard : public Card {
    Q_OBJECT

public:
    AvailabilityCard(api::Client& client, Navigator& navigator);

    [[nodiscard]] bool hasData() const { return m_hasData; }

private:
    bool m_hasData = false;
};

/// The PANs with the largest share of devices that are Down.
class PanHealthCard : public Card {
    Q_OBJECT

public:
    PanHealthCard(api::Client& client, Navigator& navigator);

private:
    std::vector<std::int32_t> m_numbers; ///< By row.
};

/// What has happened since this user last had the Overview in view, which is kept on this machine.
class ChangesCard : public Card {
    Q_OBJECT

public:
    explicit ChangesCard(api::Client& client);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    Instant m_since;
    views::LiveQuery* m_query;
};

} // namespace meshdeck::ui
