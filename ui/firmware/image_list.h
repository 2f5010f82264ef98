#pragma once

#include "models/api/client.h"
#include "models/api/firmware.pb.h"
#include "models/views/live_query.h"
#include "ui/widgets/fact_view.h"

namespace meshdeck::ui {

/// The library's images, live, of which one is chosen.
class ImageList : public FactView {
    Q_OBJECT

public:
    explicit ImageList(api::Client& client);

    /// By its hash or the beginning of that. Also one that the list has yet to learn of.
    void choose(const std::string& hash);
    /// Until one is chosen, the newest for this hardware stands for the choice, or else the newest of all.
    void prefer(const std::string& hardware);
    /// Null if the library is empty.
    [[nodiscard]] const api::Image* chosen() const;
    [[nodiscard]] bool isLoaded() const { return m_isLoaded; }

Q_SIGNALS:
    void changed();

private:
    void showImages(const api::ListImages::Reply& reply);

    api::ListImages::Reply m_library;
    std::string m_chosen;
    std::string m_preferredHardware;
    bool m_isDefault = true;
    bool m_isLoaded = false;
    bool m_isUpdating = false;
    views::LiveQuery* m_query;
};

} // namespace meshdeck::ui
