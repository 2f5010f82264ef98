#pragma once

#include "models/api/client.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/page.h"

namespace meshdeck::ui {

/// Says above every page when the service cannot work, or is only the demo, and offers the way out.
class ServiceBanner : public QFrame {
    Q_OBJECT

public:
    ServiceBanner(api::Client& client, Navigator& navigator);

    void showFailure(const QString& why, const QString& verb);

private:
    void present(const char* role, const QString& text, const QString& verb, std::function<void()> action);

    Navigator& m_navigator;
    QLabel* m_text;
    QPushButton* m_button;
    std::function<void()> m_action;
};

} // namespace meshdeck::ui
