#pragma once

#include "models/api/client.h"
#include "models/api/devices.pb.h"
#include "ui/widgets/controls.h"

namespace meshdeck::ui {

class FactView;

/// The devices asking to join, each one click from admission.
class WaitingCard : public Card {
    Q_OBJECT

public:
    explicit WaitingCard(api::Client& client);

Q_SIGNALS:
    void countChanged(int count);

private:
    void showWaiting(const api::ListWaiting::Reply& reply);
    void admit(const QStringList& eids);

    api::Client& m_client;
    FactView* m_list;
    QLabel* m_none;
    QLabel* m_note;
    QLabel* m_error;
    QPushButton* m_admitAll;
    QStringList m_eids;
};

} // namespace meshdeck::ui
