#pragma once

#include "models/api/client.h"
#include "ui/widgets/controls.h"

namespace meshdeck::ui {

/// What became of the datagrams since the service started, so that nothing is dropped unseen.
class DatagramCard : public Card {
    Q_OBJECT

public:
    explicit DatagramCard(api::Client& client);
};

} // namespace meshdeck::ui
