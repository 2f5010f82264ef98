#pragma once

#include "models/views/live_query.h"
#include "ui/shell/palette_entries.h"
#include "ui/widgets/dialog.h"

namespace meshdeck::ui {

class FactView;

/// Finds a page, an action, a device, a PAN, a setting or a page of the manual by a few typed letters.
class CommandPalette : public Dialog {
    Q_OBJECT

public:
    CommandPalette(api::Client& client, Navigator& navigator, const QList<Page*>& pages, QWidget* window);

protected:
    /// The arrow keys move through the list while the field keeps the focus.
    void keyPressEvent(QKeyEvent* event) override;

private:
    void addEntries(const PaletteEntries& entries);
    void followDevices(api::Client& client, Navigator& navigator);
    void showMatches();
    void openChosen();

    QLineEdit* m_text;
    FactView* m_list;
    PaletteEntries m_entries;
    PaletteEntries m_devices; ///< The service has matched these.
    PaletteEntries m_shown;
    bool m_hasTitleMatch = false;
    bool m_awaitsDevices = false;
    bool m_opensWhenFound = false; ///< Enter has come before the service's answer.
};

} // namespace meshdeck::ui
