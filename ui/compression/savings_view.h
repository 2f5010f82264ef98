#pragma once

#include "models/api/client.h"
#include "ui/widgets/page.h"

namespace meshdeck::ui {

/// What compression saves on the wire, by rule and by device.
class SavingsView : public QWidget {
    Q_OBJECT
public:
    SavingsView(api::Client& client, Navigator& navigator);
};

} // namespace meshdeck::ui
