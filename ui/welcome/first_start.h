#pragma once

#include "models/api/client.h"
#include "ui/widgets/page.h"

#include <QStackedWidget>

namespace meshdeck::ui {

/// What an empty fleet shows: the choice between one's own devices and the demo, then how to connect a device.
class FirstStart : public QStackedWidget {
    Q_OBJECT

public:
    FirstStart(api::Client& client, Navigator& navigator);

private:
    [[nodiscard]] QWidget* makeChoice(Navigator& navigator);
    [[nodiscard]] QWidget* makeGuide(api::Client& client, Navigator& navigator);
    [[nodiscard]] QWidget* makeInventoryCard(api::Client& client, Navigator& navigator);
};

} // namespace meshdeck::ui
