using System.ComponentModel;

namespace ViconDataStreamSDK.DotNET;

/// <summary>
/// The calls whose parameters have other names in the vendor's assembly. The compiler turns to these when a named
/// argument fits no method of the client itself, so a program may use either name.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class VendorParameterNames
{
    /// <inheritdoc cref="Client.ConnectToMulticast"/>
    public static Output_ConnectToMulticast ConnectToMulticast(
        this Client client, string HostName, string MulticastIP) => client.ConnectToMulticast(HostName, MulticastIP);

    /// <inheritdoc cref="Client.SetBufferSize"/>
    public static void SetBufferSize(this Client client, uint i_BufferSize) => client.SetBufferSize(i_BufferSize);

    /// <inheritdoc cref="Client.SetApexDeviceFeedback"/>
    public static Output_SetApexDeviceFeedback SetApexDeviceFeedback(this Client client, string DeviceName, bool bOn) =>
        client.SetApexDeviceFeedback(DeviceName, bOn);

    /// <inheritdoc cref="Client.SetAxisMapping"/>
    public static Output_SetAxisMapping SetAxisMapping(
        this Client client, Direction i_XAxis, Direction i_YAxis, Direction i_ZAxis) =>
        client.SetAxisMapping(i_XAxis, i_YAxis, i_ZAxis);

    /// <inheritdoc cref="RetimingClient.SetAxisMapping"/>
    public static Output_SetAxisMapping SetAxisMapping(
        this RetimingClient client, Direction i_XAxis, Direction i_YAxis, Direction i_ZAxis) =>
        client.SetAxisMapping(i_XAxis, i_YAxis, i_ZAxis);

    /// <inheritdoc cref="RetimingClient.SetOutputLatency"/>
    public static void SetOutputLatency(this RetimingClient client, double i_OutputLatency) =>
        client.SetOutputLatency(i_OutputLatency);

    /// <inheritdoc cref="RetimingClient.SetMaximumPrediction"/>
    public static void SetMaximumPrediction(this RetimingClient client, double i_MaxPrediction) =>
        client.SetMaximumPrediction(i_MaxPrediction);
}
